title: Array.fromAsync takes two jobs for each step of a sync iterable, the last included
host: ecmascript
spec:
  - ecmascript/from-async
  - ecmascript/from-sync-value
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: It goes through the same wrapper as `for await`, and does not await the element again.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5, 6].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Array.fromAsync(['element']).then(() => log('done'));
expect:
  order: [turn 1, turn 2, turn 3, turn 4, turn 5, done, turn 6]
