title: With a delegate that has no return, the value to return is awaited twice
host: ecmascript
spec:
  - ecmascript/yield-star-missing-method
  - ecmascript/yield-return-awaits
  - ecmascript/yield-star
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: Once on arriving at the yield, and once more in place of the delegate's result.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const inner = { [Symbol.asyncIterator]: () => ({ next: () => ({ done: false }) }) };
  const generator = (async function* () {
    try { yield* inner; } finally { log('outer cleanup'); }
  })();
  generator.next();
  generator.return();
expect:
  order: [turn 1, turn 2, turn 3, outer cleanup, turn 4]
