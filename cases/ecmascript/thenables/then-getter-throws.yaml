title: An exception from reading then rejects the promise with no job
host: ecmascript
spec: [ecmascript/then-lookup, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The read is part of the resolve call, so the promise is rejected when that returns.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve({ get then() { throw new Error('boom'); } }).then(null, () => log('rejected'));
expect:
  order: [turn 1, rejected, turn 2]
