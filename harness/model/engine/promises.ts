import * as es from '@engine262/engine262';
import { call, type HostFunction, newFunction } from './functions.js';
import { session } from './session.js';
import { fromValue, type Guest, isObject, perform, toValue } from './values.js';

export type GuestPromise = es.PromiseObject;

export interface Deferred {
  readonly promise: GuestPromise;
  readonly resolve: (value?: Guest) => void;
  readonly reject: (reason: Guest) => void;
}

const newCapability = () => perform(es.NewPromiseCapability(es.surroundingAgent.intrinsic('%Promise%')));

export function isPromise(value: Guest): value is GuestPromise {
  return isObject(value) && es.IsPromise(value);
}

/** https://tc39.es/ecma262/#sec-newpromisecapability */
export function newPromise(): Deferred {
  const { Promise: promise, Resolve, Reject } = newCapability();
  for (const part of [promise, Resolve, Reject]) session.history.add(part);
  return {
    promise,
    resolve: (value) => void call(Resolve, undefined, value),
    reject: (reason) => void call(Reject, undefined, reason),
  };
}

/** https://tc39.es/ecma262/#sec-promise-resolve. With `react`, it is an `await`. */
export function promiseResolve(value: Guest): GuestPromise {
  return perform(es.PromiseResolve(es.surroundingAgent.intrinsic('%Promise%'), toValue(value)));
}

/** https://tc39.es/ecma262/#sec-performpromisethen. Returns the derived promise, as `then` does. */
export function react(
  promise: GuestPromise,
  onFulfilled?: HostFunction,
  onRejected?: HostFunction,
): GuestPromise {
  const handler = (steps?: HostFunction) => toValue(steps && newFunction('', steps));
  session.history.add(promise);
  return es.PerformPromiseThen(promise, handler(onFulfilled), handler(onRejected), newCapability());
}

export function inspectPromise(promise: GuestPromise) {
  return {
    state: promise.PromiseState,
    result: fromValue(promise.PromiseResult),
    handled: promise.PromiseIsHandled,
  };
}

/** https://webidl.spec.whatwg.org/#mark-a-promise-as-handled */
export function markHandled(promise: GuestPromise): void {
  session.history.add(promise);
  promise.PromiseIsHandled = true;
}
