title: Each async caller resumes one job after its callee ends
host: ecmascript
spec:
  - ecmascript/await
  - ecmascript/async-finish
  - ecmascript/async-start
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The calls go down at once, and come back up one level a turn.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  async function inner() { await 0; log('inner ends'); }
  async function middle() { await inner(); log('middle ends'); }
  async function outer() { await middle(); log('outer ends'); }
  outer();
expect:
  order: [turn 1, inner ends, turn 2, middle ends, turn 3, outer ends, turn 4]
