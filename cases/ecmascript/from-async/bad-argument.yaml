title: Array.fromAsync gives a promise that is already rejected when the mapper is not callable
host: ecmascript
spec: [ecmascript/from-async, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The check runs within the call, as in the body of an async function.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Array.fromAsync([], 'not a function').then(null, (error) => log(error.name));
expect:
  order: [turn 1, TypeError, turn 2]
