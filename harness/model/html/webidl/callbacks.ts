import { attempt, call, get, type Guest, type GuestObject, isCallable, throwError } from '../../bridge.js';
import type { GlobalScope } from '../global-scope.js';
import { cleanUpAfterRunningScript, prepareToRunScript } from '../loop/microtasks.js';

/** The frame of every call into the program. An exception leaves it only after the clean-up, and so its checkpoint. */
export function runAsCallback<T>({ loop, run }: GlobalScope, body: () => T): T {
  let result: T | undefined;
  prepareToRunScript(loop);
  const failure = attempt(() => (result = body()));
  if (failure) run.reach('webidl/report-after-cleanup');
  cleanUpAfterRunningScript(loop);
  if (failure) throw failure;
  return result as T;
}

/** https://webidl.spec.whatwg.org/#invoke-a-callback-function, with "rethrow" */
export function invokeACallbackFunction(
  global: GlobalScope,
  callable: GuestObject,
  args: readonly Guest[],
  thisArg?: Guest,
): Guest {
  if (!isCallable(callable)) return undefined;
  return runAsCallback(global, () => call(callable, thisArg, ...args));
}

/** https://webidl.spec.whatwg.org/#invoke-a-callback-function, with "report" */
export function invokeAndReport(
  global: GlobalScope,
  callable: GuestObject,
  args: readonly Guest[],
  thisArg?: Guest,
): void {
  reporting(global, () => invokeACallbackFunction(global, callable, args, thisArg));
}

/** Reports what `steps` throw for the global of the callback's realm. True if they threw. */
export function reporting(global: GlobalScope, steps: () => unknown): boolean {
  const failure = attempt(steps);
  if (failure) global.top.reportAnException(failure.value);
  return failure !== undefined;
}

/** https://webidl.spec.whatwg.org/#call-a-user-objects-operation */
export function callAUserObjectsOperation(
  global: GlobalScope,
  value: GuestObject,
  opName: string,
  args: readonly Guest[],
  thisArg: Guest,
): Guest {
  return runAsCallback(global, () => {
    if (isCallable(value)) return call(value, thisArg, ...args);
    const operation = get(value, opName);
    if (!isCallable(operation)) throwError('TypeError', `${opName} is not a function`);
    return call(operation, value, ...args);
  });
}
