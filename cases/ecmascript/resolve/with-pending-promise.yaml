title: A promise that follows a pending one settles one job after it
host: ecmascript
spec:
  - ecmascript/thenable-job
  - ecmascript/trigger-reactions
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: By the time the inner promise settles, the job that calls its `then` has run, so only the reaction is left.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const inner = Promise.resolve().then().then(() => log('inner settles'));
  new Promise((resolve) => resolve(inner)).then(() => log('outer reaction'));
expect:
  order: [turn 1, turn 2, inner settles, turn 3, turn 4, outer reaction, turn 5]
