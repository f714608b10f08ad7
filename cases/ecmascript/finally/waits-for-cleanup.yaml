title: The outcome follows a slow cleanup by three jobs
host: ecmascript
spec:
  - ecmascript/finally
  - ecmascript/trigger-reactions
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: One job restores the outcome, one hands it to the promise that `finally` returned, and the third is the
  reaction.
needs: [Promise.prototype.finally]
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5, 6, 7].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const slow = Promise.resolve().then().then().then(() => log('cleanup done'));
  Promise.resolve().finally(() => slow).then(() => log('passed on'));
expect:
  order: [turn 1, turn 2, turn 3, cleanup done, turn 4, turn 5, turn 6, passed on, turn 7]
