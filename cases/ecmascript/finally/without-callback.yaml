title: Calling finally without a callback takes one job
host: ecmascript
spec: [ecmascript/finally, ecmascript/pass-through, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: An argument that is not callable goes to `then` as it is.
needs: [Promise.prototype.finally]
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve().finally().then(() => log('passed on'));
expect:
  order: [turn 1, turn 2, passed on, turn 3]
