title: An importer runs one job after the body of its async dependency ends
host: ecmascript
spec:
  - ecmascript/module-async-finish
  - ecmascript/module-ancestors
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The end of the body fulfils a promise, and the importer runs in the reaction to it.
module: true
code: |
  import './slow.mjs';
  log('entry');
files:
  slow.mjs: |
    // Counts the turns of the job queue.
    [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
    await 0;
    log('slow end');
expect:
  order: [turn 1, slow end, turn 2, entry, turn 3]
