title: Promise.any rejects in the reaction to its last element to reject
host: ecmascript
spec: [ecmascript/any, ecmascript/combinator-input, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: A version that inverts each element and calls `all` takes more jobs.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const slow = Promise.resolve().then(() => { log('slow rejects'); throw new Error('boom'); });
  Promise.any([slow, Promise.reject()]).then(null, () => log('all rejected'));
expect:
  order: [turn 1, slow rejects, turn 2, turn 3, all rejected, turn 4]
