title: An exception from a finally callback rejects the derived promise in the same job
host: ecmascript
spec: [ecmascript/finally, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: No promise for the callback's result is made, so this is two jobs quicker than a callback that returns.
needs: [Promise.prototype.finally]
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve().finally(() => { throw new Error('boom'); }).then(null, () => log('rejected'));
expect:
  order: [turn 1, turn 2, rejected, turn 3]
