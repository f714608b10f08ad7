title: Returning an awaited promise is one job quicker than returning the promise
host: ecmascript
spec: [ecmascript/async-finish, ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The await takes one job and leaves a plain value, so a compiler may not drop it as redundant.
reports:
  - https://github.com/tc39/ecma262/issues/2770
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function () { return await Promise.resolve(); })().then(() => log('settled'));
expect:
  order: [turn 1, turn 2, settled, turn 3]
