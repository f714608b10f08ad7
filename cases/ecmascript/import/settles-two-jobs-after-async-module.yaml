title: The promise of import() is fulfilled two jobs after a module with top-level await has ended
host: ecmascript
spec: [ecmascript/dynamic-import, ecmascript/module-ancestors, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: One job fulfils the module's own promise, and the reaction to that fulfils the promise of import().
origin: hunt on Node.js 26.15.1, host node, seed 2, program 345
code: |
  import('./module.mjs').then(() => log('imported'));
files:
  module.mjs: |
    await null;
    // Counts the turns of the job queue.
    [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
expect:
  order: [turn 1, turn 2, turn 3, imported, turn 4]
