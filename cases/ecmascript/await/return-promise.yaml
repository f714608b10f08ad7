title: Returning a settled promise from an async function takes two jobs more than returning a value
host: ecmascript
spec:
  - ecmascript/async-finish
  - ecmascript/thenable-job
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The function's promise follows it as a thenable. Making this quicker has been proposed, but is not the rule.
reports:
  - https://github.com/tc39/ecma262/issues/2770
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function () { return Promise.resolve(); })().then(() => log('settled'));
expect:
  order: [turn 1, turn 2, turn 3, settled, turn 4]
