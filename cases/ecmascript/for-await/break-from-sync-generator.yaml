title: Breaking out of a loop over a sync generator closes it at once, and takes two jobs
host: ecmascript
spec:
  - ecmascript/from-sync-return
  - ecmascript/from-sync-value
  - ecmascript/async-iterator-close
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The result of its `return` is unwrapped like a step, and then awaited.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  function* generate() {
    try { yield; } finally { log('closed'); }
  }
  (async function () {
    for await (const value of generate()) break;
    log('after loop');
  })();
expect:
  order: [turn 1, turn 2, closed, turn 3, turn 4, after loop, turn 5]
