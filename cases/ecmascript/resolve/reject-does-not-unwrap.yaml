title: Rejecting with a thenable neither reads its then nor waits for it
host: ecmascript
spec: [ecmascript/promise-reject, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: Only resolving looks into its argument.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const reason = { get then() { log('then read'); } };
  Promise.reject(reason).then(null, () => log('rejected'));
expect:
  order: [turn 1, rejected, turn 2]
