title: An exception from a handler rejects the derived promise in the same job
host: ecmascript
spec: [ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The next link's rejection handler runs one turn later. The second argument of the same `then` never sees
  the exception.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve()
    .then(() => { throw new Error('boom'); }, () => log('same link'))
    .then(null, () => log('caught'));
expect:
  order: [turn 1, turn 2, caught, turn 3]
