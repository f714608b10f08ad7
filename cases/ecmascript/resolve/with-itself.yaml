title: Resolving a promise with itself rejects it at once
host: ecmascript
spec: [ecmascript/resolve-self, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The check is made in the resolve function, with no job to call `then`.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  let resolve;
  const promise = new Promise((r) => (resolve = r));
  promise.then(null, (error) => log(error.name));
  resolve(promise);
expect:
  order: [turn 1, TypeError, turn 2]
