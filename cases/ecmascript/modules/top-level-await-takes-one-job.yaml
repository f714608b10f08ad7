title: A top-level await takes one job, like an await in a function
host: ecmascript
spec:
  - ecmascript/await
  - ecmascript/module-async-dependency
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The module does not resume from a task, or after the queue has drained.
module: true
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  await 0;
  log('resumed');
expect:
  order: [turn 1, resumed, turn 2]
