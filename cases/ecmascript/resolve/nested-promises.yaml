title: Each further promise in a line of followers adds one job
host: ecmascript
spec:
  - ecmascript/thenable-job
  - ecmascript/trigger-reactions
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The jobs that call `then` run side by side in the first turn. The value then moves one promise a turn,
  and the line is never collapsed.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5, 6].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const follow = (inner) => new Promise((resolve) => resolve(inner));
  follow(follow(follow(Promise.resolve()))).then(() => log('outermost'));
expect:
  order: [turn 1, turn 2, turn 3, turn 4, turn 5, outermost, turn 6]
