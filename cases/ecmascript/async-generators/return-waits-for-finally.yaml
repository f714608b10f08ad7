title: A return is answered only when a finally block that awaits has ended
host: ecmascript
spec:
  - ecmascript/yield-return-awaits
  - ecmascript/generator-complete-step
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The block carries on after its await as ordinary code, and the return is not lost there.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const generator = (async function* () {
    try {
      yield;
    } finally {
      await 0;
      log('cleanup done');
    }
    log('after try');
  })();
  generator.next();
  generator.return().then(() => log('return answered'));
expect:
  order: [turn 1, turn 2, turn 3, cleanup done, turn 4, return answered, turn 5]
