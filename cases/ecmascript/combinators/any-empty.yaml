title: Promise.any of nothing is already rejected when it returns
host: ecmascript
spec: [ecmascript/any, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: No element can fulfil it, and there is no reaction to wait for.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.any([]).then(null, () => log('rejected'));
expect:
  order: [turn 1, rejected, turn 2]
