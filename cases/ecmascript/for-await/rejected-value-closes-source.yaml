title: A sync iterator that yields a rejected promise is closed one job before the loop throws
host: ecmascript
spec:
  - ecmascript/from-sync-rejection
  - ecmascript/for-await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: In earlier editions it was left open, and its finally block never ran.
reports:
  - https://github.com/tc39/ecma262/issues/1849
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  function* generate() {
    try { yield Promise.reject('caught'); } finally { log('closed'); }
  }
  (async function () {
    try {
      for await (const value of generate()) log('body');
    } catch (error) {
      log(error);
    }
  })();
expect:
  order: [turn 1, closed, turn 2, caught, turn 3]
