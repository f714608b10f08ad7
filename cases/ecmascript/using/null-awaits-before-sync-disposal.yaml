title: The await for a null resource comes before the next sync disposal
host: ecmascript
spec:
  - ecmascript/dispose-null
  - ecmascript/dispose-order
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: It is not put off to the end of the scope, and is not repeated there.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function () {
    {
      using plain = { [Symbol.dispose]: () => log('sync disposed') };
      await using nothing = null;
    }
    log('after block');
  })();
expect:
  order: [turn 1, sync disposed, after block, turn 2]
