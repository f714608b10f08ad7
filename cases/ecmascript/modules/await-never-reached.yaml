title: A top-level await that is never reached still makes the importer wait one job
host: ecmascript
spec:
  - ecmascript/module-async-finish
  - ecmascript/module-async-dependency
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: A module is async by its syntax, not by what it does.
module: true
code: |
  import './maybe.mjs';
  log('entry');
files:
  maybe.mjs: |
    // Counts the turns of the job queue.
    [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
    if (false) await 0;
expect:
  order: [turn 1, entry, turn 2]
