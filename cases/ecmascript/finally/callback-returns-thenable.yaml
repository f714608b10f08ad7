title: A thenable from a finally callback is called from a job, and delays the outcome by one more
host: ecmascript
spec: [ecmascript/finally, ecmascript/thenable-job, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: Converting it takes a job that a native promise does not need.
needs: [Promise.prototype.finally]
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5, 6].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve()
    .finally(() => ({ then(resolve) { log('then called'); resolve(); } }))
    .then(() => log('passed on'));
expect:
  order: [turn 1, turn 2, then called, turn 3, turn 4, turn 5, passed on, turn 6]
