title: The functions from Promise.withResolvers queue the waiting reactions within the call
host: ecmascript
spec:
  - ecmascript/with-resolvers
  - ecmascript/resolve-value
  - ecmascript/trigger-reactions
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: They are the promise's own resolving functions, with no other promise in between.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const { promise, resolve, reject } = Promise.withResolvers();
  promise.then(log, log);
each:
  resolve: |
    resolve('settled');
  reject: |
    reject('settled');
expect:
  order: [turn 1, settled, turn 2]
