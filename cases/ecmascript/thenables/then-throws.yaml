title: An exception from a thenable's then rejects the promise in the job that called it
host: ecmascript
spec: [ecmascript/thenable-job, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The job hands the exception to the reject function that it made for the call.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve({ then() { throw new Error('boom'); } }).then(null, () => log('rejected'));
expect:
  order: [turn 1, turn 2, rejected, turn 3]
