title: Promise.resolve adds no job to a native promise
host: ecmascript
spec:
  - ecmascript/promise-resolve
  - ecmascript/then-settled
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: It returns its argument, where `new Promise((resolve) => resolve(promise))` would take two more jobs.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve(Promise.resolve(Promise.resolve())).then(() => log('reaction'));
expect:
  order: [turn 1, reaction, turn 2]
