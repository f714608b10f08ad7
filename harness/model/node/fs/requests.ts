import type { Environment } from '../environment.js';
import { makeCallback } from '../callback-scope.js';

/**
 * A chain of pool requests, each made by the callback of the one before, as FSReqCallback runs them.
 * https://github.com/nodejs/node/blob/v26.15.1/src/node_file.cc
 */
export function requestChain(env: Environment, text: string, length: number, onComplete: () => void): void {
  const { run, pool } = env;
  const key = env.uniqueKey();
  const submit = (step: number) => {
    run.reach('node/fs-any-order');
    if (run.phase === 'poll') run.reach('node/fs-one-step-per-iteration');
    run.reach('node/fs-calls-back-in-poll');
    pool.submit({
      key: `${key()}.${step}`,
      text: length > 1 ? `request ${step} of ${length} of ${text}` : text,
      done: () => makeCallback(env, step < length ? () => submit(step + 1) : onComplete),
    });
  };
  submit(1);
}
