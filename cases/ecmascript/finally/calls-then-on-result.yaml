title: The job that runs a finally callback calls then on the promise that it returns
host: ecmascript
spec: [ecmascript/finally, ecmascript/promise-resolve, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: Unlike await, `finally` goes through the promise's own `then` property, and does so with no job in between.
needs: [Promise.prototype.finally]
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const result = Promise.resolve();
  result.then = () => log('then called');
  Promise.resolve().finally(() => result);
expect:
  order: [turn 1, then called, turn 2]
