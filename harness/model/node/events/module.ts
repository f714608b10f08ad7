// https://github.com/nodejs/node/blob/v26.x/lib/events.js
import {
  define,
  get,
  type Guest,
  GuestError,
  type GuestObject,
  type GuestPromise,
  invoke,
  isCallable,
  leaveUnmodelled,
  newArray,
  newFunction,
  newObject,
  registeredSymbol,
} from '../../bridge.js';
import type { Environment } from '../environment.js';
import { abortError, invalidType } from '../errors.js';
import { promiseFrom } from '../promises.js';
import { signalOption } from './abort.js';
import { emitterClass, errorMonitor } from './emitter.js';

/** eventTargetAgnosticAddListener. Returns what removes the listener. */
function listenOnce(target: Guest, name: Guest, steps: (...args: Guest[]) => void): () => void {
  const listener = newFunction('', steps);
  const isEmitter = isCallable(get(target, 'on'));
  if (isEmitter) invoke(target, 'once', name, listener);
  else if (isCallable(get(target, 'addEventListener'))) {
    invoke(target, 'addEventListener', name, listener, newObject({ once: true }));
  } else invalidType('emitter', 'an EventEmitter or an EventTarget');
  return () => void invoke(target, isEmitter ? 'removeListener' : 'removeEventListener', name, listener);
}

function nextEvent(env: Environment, target: Guest, name: Guest, options: Guest): GuestPromise {
  const signal = signalOption(options);
  if (signal?.aborted) throw new GuestError(abortError(signal.reason));
  return promiseFrom(({ resolve, reject }) => {
    const removers: (() => void)[] = [];
    const settle = (how: (value: Guest) => void, value: Guest) => {
      for (const remove of removers) remove();
      how(value);
    };
    removers.push(listenOnce(target, name, (...args) => settle(resolve, newArray(args))));
    if (name !== 'error' && isCallable(get(target, 'once'))) {
      removers.push(listenOnce(target, 'error', (error) => settle(reject, error)));
    }
    if (signal) removers.push(signal.whenAborted(() => settle(reject, abortError(signal.reason))));
  });
}

/** once. Since Node 15 it is an async function, whose own promise adopts the event's. */
function once(env: Environment, target: Guest, name: Guest, options: Guest): GuestPromise {
  env.run.reach('node/events-once-promise');
  if (!env.rules.hasWebApis) return nextEvent(env, target, name, undefined);
  return promiseFrom(({ resolve }) => resolve(nextEvent(env, target, name, options)));
}

export function eventsModule(env: Environment): GuestObject {
  const EventEmitter = env.shared(emitterClass).value;
  define(EventEmitter, {
    EventEmitter,
    once: (target, name, options) => once(env, target, name, options),
    errorMonitor: env.shared(errorMonitor),
    captureRejectionSymbol: registeredSymbol('nodejs.rejection'),
  });
  return leaveUnmodelled(EventEmitter, 'events', [
    'EventEmitterAsyncResource',
    'addAbortListener',
    'captureRejections',
    'defaultMaxListeners',
    'getEventListeners',
    'getMaxListeners',
    'init',
    'listenerCount',
    'on',
    'setMaxListeners',
    'usingDomains',
  ]);
}
