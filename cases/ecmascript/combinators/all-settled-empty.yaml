title: Promise.allSettled of nothing is already fulfilled when it returns
host: ecmascript
spec: [ecmascript/all-settled, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: With no element there is no reaction to wait for.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.allSettled([]).then(() => log('fulfilled'));
expect:
  order: [turn 1, fulfilled, turn 2]
