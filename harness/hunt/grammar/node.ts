import { MODULES } from './ecmascript.js';
import { declaration, form, type Form, statement, type Topic } from './form.js';
import {
  ABORT,
  channel,
  EVENTS,
  INTERVALS,
  microtask,
  often,
  post,
  REJECTING,
  throwing,
  timeout,
  TIMER_BASICS,
  TIMERS,
} from './web.js';

const tick = statement('process.nextTick(() => { <job tick> });');
const immediate = statement('const @immediate = setImmediate(() => { <later immediate> });', {
  plain: true,
  races: 0.5,
  fresh: 0.3,
});

export const NODE_BASICS: readonly Form[] = [immediate, tick, ...TIMER_BASICS];

const TICKS: Topic = {
  name: 'ticks',
  opening: [tick],
  forms: [
    often(tick, 5),
    microtask,
    statement('Promise.resolve().then(() => { <job reaction> });', { weight: 2 }),
  ],
};

const IMMEDIATES: Topic = {
  name: 'immediates',
  opening: [immediate, immediate],
  forms: [
    often(immediate, 3),
    statement('clearImmediate($immediate);', { weight: 1.5 }),
    statement('$immediate.[[unref|unref|ref]]();', { weight: 0.5 }),
  ],
};

const TIMER_OBJECTS: Topic = {
  name: 'refresh and unref',
  opening: [timeout],
  forms: [
    statement('$timer.unref();', { weight: 2.5 }),
    statement('$timer.ref();', { weight: 1.5 }),
    statement('clearTimeout($timer);', { weight: 0.5 }),
    // A timer that is refreshed runs again, and so its body must be one that can repeat.
    statement('const @restartable = setTimeout(() => { <often timer> }<delay>);', { races: 1, weight: 0.3 }),
    statement('$restartable.refresh();', { races: 0.7, weight: 2 }),
  ],
};

const promisedTimers = declaration("const @timers = require('timers/promises');");
const PROMISED_TIMERS: Topic = {
  name: 'promised timers',
  weight: 0.4,
  forms: [
    promisedTimers,
    declaration('const @controller = new AbortController();'),
    statement('$timers.setTimeout([[1|2]]).then(() => { <job slept> });', { races: 1 }),
    statement('$timers.[[setImmediate|scheduler.yield]]().then(() => { <job resumed> });', { races: 0.5 }),
    statement(
      '$timers.[[setTimeout(1, |setImmediate(]]null, { signal: $controller.signal }).then(() => { <job slept> }, () => { <job aborted> });',
      { races: 1 },
    ),
    statement('$controller.abort();', { weight: 0.7 }),
    statement(
      '(async () => {\nfor await (const item of $timers.setInterval(1)) {\n<async interval>\nbreak;\n}\n})();',
      { races: 1.5, weight: 0.5 },
    ),
  ],
};

const onProcess = (type: string, weight = 0) =>
  statement(`process.on('${type}', () => { <often ${type}> });`, { weight });

const EXIT: Topic = {
  name: 'exit',
  opening: [onProcess('beforeExit'), onProcess('exit')],
  forms: [
    often(tick, 1.5),
    often(immediate, 1.5),
    statement('process.exit();', { weight: 0.2 }),
    statement("process.emitWarning('careful');", { weight: 0.2 }),
    onProcess('warning', 0.2),
  ],
};

const ERRORS: Topic = {
  name: 'errors',
  handlesRejections: true,
  opening: [onProcess('uncaughtException')],
  forms: [
    throwing,
    onProcess('uncaughtExceptionMonitor', 0.7),
    statement('process.nextTick(() => { <job tick +callback> });'),
    statement('queueMicrotask(() => { <job microtask +callback> });', { weight: 0.6 }),
    form('callback', "new (require('events'))().emit('error', new Error('boom'));", {
      last: true,
      weight: 0.4,
    }),
    often(immediate, 2),
  ],
};

const REJECTIONS: Topic = {
  name: 'rejections',
  handlesRejections: true,
  opening: [onProcess('unhandledRejection'), onProcess('rejectionHandled')],
  forms: REJECTING.map((each) => ({ ...each, races: 0 })),
};

const on = statement("$emitter.[[on|on|on|once|prependListener]]('ping', $handler);");
const emit = statement("$emitter.emit('ping');", { weight: 1.5 });
const EMITTERS: Topic = {
  name: 'emitters',
  opening: [on, on, on],
  closing: [emit],
  forms: [
    declaration("const @events = require('events');"),
    declaration('const @emitter = new $events.EventEmitter();'),
    declaration('function @handler() { <often listener> }', { fresh: 0.45 }),
    on,
    emit,
    statement("$emitter.removeListener('ping', $handler);", { weight: 2.5 }),
    statement("$emitter.removeAllListeners('ping');", { weight: 0.3 }),
    statement("$emitter.once('[[newListener|removeListener]]', () => { <later meta listener> });", {
      weight: 0.4,
    }),
    statement("$events.on($emitter, 'ping').next().then(() => { <job iterated> });", {
      weight: 0.3,
      needs: ['node:events.on'],
    }),
    statement("$events.once($emitter, 'ping').then(() => { <job once> });", {
      weight: 0.5,
      needs: ['node:events.once'],
    }),
  ],
};

const receive = statement("$receiver.on('message', () => { <often message> });", { weight: 0.3 });
const PORTS: Topic = {
  name: 'ports',
  opening: [receive, post],
  // An open port would keep the process alive.
  closing: [
    statement('setImmediate(() => $sender.close());', {
      simpler: ['$sender.close();', '$receiver.unref();'],
    }),
  ],
  forms: [
    { ...channel, fresh: 0 },
    { ...post, races: 0.3 },
    receive,
    statement("$receiver.on('close', () => { <later port closed> });"),
    statement('$sender.close();', { weight: 0.5 }),
    statement('$receiver.close();', { weight: 0.5 }),
    statement('$receiver.unref();', { weight: 0.2 }),
    statement(
      "log(<prefix received> + Boolean(require('worker_threads').receiveMessageOnPort($receiver)));",
      {
        weight: 0.3,
      },
    ),
  ],
};

const stat = statement('$fs.[[stat|access]](__filename, () => { <later file callback> });', {
  races: 1.5,
  weight: 2,
});
const FILES: Topic = {
  name: 'files',
  forms: [
    declaration("const @fs = require('fs');"),
    stat,
    statement('$fs.promises.[[stat|access]](__filename).then(() => { <job file promise> });', { races: 1.5 }),
    statement('$fs.readFile(__filename, () => { <later read> });', { races: 3.5, weight: 0.4 }),
    statement('$fs.statSync(__filename);', { weight: 0.2 }),
    statement('require(<script required>);', { weight: 0.3 }),
  ],
};

const raise = statement("process.kill(process.pid, 'SIGUSR2');", { races: 1, weight: 2 });
const SIGNALS: Topic = {
  name: 'signals',
  weight: 0.3,
  opening: [onProcess('SIGUSR2'), raise],
  forms: [raise],
};

/** Runs the rest of a program from a callback, where the loop's phases decide more than they do at the start. */
const PHASES: Topic = {
  name: 'phases',
  forms: [often(immediate, 3), often(timeout, 3), form('delay', '', { weight: 2 })],
};

export const NODE_TOPICS: readonly Topic[] = [
  TICKS,
  IMMEDIATES,
  PHASES,
  { ...TIMERS, weight: 1.3 },
  { ...INTERVALS, weight: 0.5 },
  TIMER_OBJECTS,
  PROMISED_TIMERS,
  EXIT,
  ERRORS,
  REJECTIONS,
  EMITTERS,
  PORTS,
  FILES,
  SIGNALS,
  { ...EVENTS, weight: 0.3 },
  { ...ABORT, weight: 0.3 },
  MODULES,
];
