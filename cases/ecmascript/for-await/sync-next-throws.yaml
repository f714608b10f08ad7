title: An exception from a sync iterator reaches the loop one job later
host: ecmascript
spec:
  - ecmascript/from-sync-next
  - ecmascript/for-await
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The wrapper turns it into a rejected promise, which the loop awaits.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  function* generate() { throw 'caught'; }
  (async function () {
    try {
      for await (const value of generate()) log('body');
    } catch (error) {
      log(error);
    }
  })();
expect:
  order: [turn 1, caught, turn 2]
