title: The value with which a sync iterator ends is awaited too
host: ecmascript
spec:
  - ecmascript/from-sync-value
  - ecmascript/for-await
  - ecmascript/thenable-job
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The body never sees it, but the loop ends only when it has settled.
reports:
  - https://github.com/babel/babel/issues/13811
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  function* generate() {
    return { then(resolve) { log('then called'); resolve(); } };
  }
  (async function () {
    for await (const value of generate()) log('body');
    log('loop end');
  })();
expect:
  order: [turn 1, then called, turn 2, turn 3, loop end, turn 4]
