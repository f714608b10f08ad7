title: The promise of import() is fulfilled one job after its module has run
host: ecmascript
spec: [ecmascript/dynamic-import, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The count starts in the module, so the time that loading takes plays no part. Hosts that wrap the
  evaluation in promises or tasks of their own are late.
code: |
  import('./module.mjs').then(() => log('imported'));
files:
  module.mjs: |
    // Counts the turns of the job queue.
    [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
expect:
  order: [turn 1, turn 2, imported, turn 3]
