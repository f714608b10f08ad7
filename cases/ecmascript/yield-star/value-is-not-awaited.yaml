title: A promise that a hand-written async iterator yields passes through yield* unawaited
host: ecmascript
spec: [ecmascript/yield-star, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The consumer gets the promise itself. Awaiting this one would hang.
reports:
  - https://github.com/tc39/ecma262/pull/2819
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const inner = { [Symbol.asyncIterator]: () => ({ next: () => ({ value: new Promise(() => {}), done: false }) }) };
  (async function* () { yield* inner; })().next().then(() => log('answered'));
expect:
  order: [turn 1, turn 2, answered, turn 3]
