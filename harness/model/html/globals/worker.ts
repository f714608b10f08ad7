import {
  attempt,
  define,
  ENTRY,
  type Guest,
  outside,
  remove,
  throwError,
  toText,
  WORKER_GLOBALS,
} from '../../bridge.js';
import { fireAnEvent } from '../events/dispatch.js';
import { ErrorEvent } from '../events/event-kinds.js';
import { EventTarget } from '../events/event-target.js';
import { eventHandlerAttributes } from '../events/handlers.js';
import { Target } from '../events/target.js';
import { GlobalScope } from '../global-scope.js';
import { EventLoop } from '../loop/event-loop.js';
import { animationFrameMethods } from '../loop/rendering.js';
import { newTask, queueAGlobalTask } from '../loop/tasks.js';
import { messagePortPostMessageSteps } from '../messaging/channels.js';
import { entangle, Port } from '../messaging/port.js';
import { reportErrorInformation } from '../scripting/errors.js';
import { withFetchedGraph } from '../scripting/modules.js';
import { resolveURL, runAFile } from '../scripting/scripts.js';
import type { UserAgent } from '../user-agent.js';
import { runAsCallback } from '../webidl/callbacks.js';
import { optional, toDictionary } from '../webidl/conversions.js';
import { throwDOMException } from '../webidl/dom-exception.js';
import { Interface } from '../webidl/interface.js';
import { defineEventHandlers, expose, setUpAnyGlobal } from './any-global.js';

/** https://html.spec.whatwg.org/multipage/webappapis.html#obtain-a-dedicated/shared-worker-agent */
export function newWorkerGlobal(agent: UserAgent): GlobalScope {
  return new GlobalScope(
    new EventLoop(agent, 'worker'),
    agent.engine.createRealm({ globals: WORKER_GLOBALS }),
  );
}

/** https://html.spec.whatwg.org/multipage/workers.html#dedicatedworkerglobalscope */
export function setUpWorker(global: GlobalScope, isModule: boolean): void {
  setUpAnyGlobal(global);
  define(global.realm.global, {
    ...animationFrameMethods(global),
    close: () => closeAWorker(global),
    importScripts: (...urls) =>
      isModule ? throwError('TypeError', 'A module cannot import scripts') : importScripts(global, urls),
  });
  expose(global, [Worker]);
}

/**
 * https://html.spec.whatwg.org/multipage/workers.html#close-a-worker
 * The loop takes no further turn, which discards its tasks.
 */
function closeAWorker({ loop, run }: GlobalScope): void {
  run.reach('html/worker-close', 'the worker discards its tasks');
  loop.closing = true;
}

/** https://html.spec.whatwg.org/multipage/workers.html#import-scripts-into-worker-global-scope */
function importScripts(global: GlobalScope, urls: readonly Guest[]): void {
  global.run.reach('html/worker-import-scripts');
  for (const file of urls.map((url) => resolveURL(toText(url), global.file))) {
    if (file === undefined) throwDOMException(global, 'NetworkError');
    runAsCallback(global, () => global.realm.runScript(global.run.source.files[file] ?? '', file));
  }
}

class WorkerState extends Target {
  readonly outsidePort = implicitPort(this);
  readonly inside = newWorkerGlobal(this.global.agent);
}

/** Messages from a worker come when they come, so its ports are task sources of their own, as shipped ones are. */
function implicitPort(messageEventTarget: Target): Port {
  const port = new Port(messageEventTarget.global);
  Object.assign(port, { messageEventTarget, implicit: true, hasBeenShipped: true });
  port.global.loop.ports.add(port);
  return port;
}

const handlers = eventHandlerAttributes('message', 'messageerror', 'error');

/** https://html.spec.whatwg.org/multipage/workers.html#worker */
export const Worker: Interface<WorkerState> = new Interface<WorkerState>('Worker', (global) => ({
  parent: EventTarget.in(global),
  construct(url, options) {
    const file = resolveURL(toText(url), global.file);
    const type = optional(toDictionary(options)('type'), toText) ?? 'classic';
    if (type !== 'classic' && type !== 'module') throwError('TypeError', `${type} is not a worker type`);
    const worker = new WorkerState(global);
    worker.inside.realm.enter(() => runAWorker(worker, file, type === 'module'));
    return worker;
  },
  ...handlers,
  methods: {
    postMessage: ({ outsidePort }, ...args) => messagePortPostMessageSteps(outsidePort, ...args),
    terminate: terminateAWorker,
  },
}));

/** https://html.spec.whatwg.org/multipage/workers.html#run-a-worker */
function runAWorker(worker: WorkerState, file: string | undefined, isModule: boolean): void {
  const { inside, outsidePort, global: owner } = worker;
  const { run, realm } = inside;
  const insidePort = implicitPort(inside.target);
  entangle(outsidePort, insidePort);
  inside.file = file ?? ENTRY;
  inside.propagateError = (description) => propagateError(worker, description);
  setUpWorker(inside, isModule);
  define(realm.global, { postMessage: (...args) => messagePortPostMessageSteps(insidePort, ...args) });
  defineEventHandlers(inside, ['message', 'messageerror']);
  for (const name of ['log', 'spin']) remove(realm.global, name);
  run.reach('html/worker-event-loop');

  const start = () => {
    if (
      file === undefined ||
      (isModule && attempt(() => withFetchedGraph(inside, realm.modules.fromFile(file))))
    ) {
      queueAGlobalTask('DOM manipulation', owner, "the worker's failure to load", () =>
        fireAnEvent('error', worker),
      );
      return;
    }
    run.reach('html/worker-start');
    runAFile(inside, file, isModule);
    outsidePort.enabled = insidePort.enabled = true;
  };
  inside.loop.arriving.push(
    newTask('networking', inside, owner.agent.describe('the script of the worker'), start),
  );
}

/** https://html.spec.whatwg.org/multipage/webappapis.html#report-an-exception, the step for dedicated workers */
function propagateError(worker: WorkerState, description: string): void {
  const { global: owner } = worker;
  owner.run.reach('html/worker-error');
  queueAGlobalTask('DOM manipulation', owner, "the worker's error", () => {
    const notHandled = fireAnEvent('error', worker, ErrorEvent, { cancelable: true, error: null });
    if (notHandled) reportErrorInformation(owner, null, description);
  });
}

/** https://html.spec.whatwg.org/multipage/workers.html#terminate-a-worker */
function terminateAWorker({ inside: { loop, run }, outsidePort }: WorkerState): void {
  // The model runs a worker's task in one piece, so it cannot cut one short, which another port would show.
  if (loop.ports.size > 1) outside('terminating a worker that has ports');
  run.reach('html/worker-terminate');
  loop.closing = true;
  loop.mayRenderLast = false;
  outsidePort.queue.length = 0;
}
