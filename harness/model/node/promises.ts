// The shapes of promise code that Node's own JavaScript repeats, job for job.
import { attempt, type Deferred, type GuestPromise, newPromise, react } from '../bridge.js';
import type { Environment } from './environment.js';

/** `new Promise(executor)`. */
export function promiseFrom(executor: (deferred: Deferred) => void): GuestPromise {
  const deferred = newPromise();
  const failure = attempt(() => executor(deferred));
  if (failure) deferred.reject(failure.value);
  return deferred.promise;
}

const JOBS_AFTER_FINALLY = 3;

/**
 * SafePromisePrototypeFinally, which takes five jobs and calls back from the second.
 * https://github.com/nodejs/node/blob/v26.15.1/lib/internal/per_context/primordials.js
 */
export function safeFinally(
  { queues }: Environment,
  promise: GuestPromise,
  onFinally: () => void,
): GuestPromise {
  const text = "a job of Node's own";
  const pass = (settle: () => void) =>
    queues.afterMicrotasks(1, text, () => {
      onFinally();
      queues.afterMicrotasks(JOBS_AFTER_FINALLY, text, settle);
    });
  return promiseFrom(({ resolve, reject }) =>
    react(
      promise,
      (value) => pass(() => resolve(value)),
      (reason) => pass(() => reject(reason)),
    ),
  );
}
