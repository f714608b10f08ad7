title: Delegating to an async generator adds one job to each value
host: ecmascript
spec:
  - ecmascript/yield-star
  - ecmascript/yield-awaits
  - ecmascript/generator-complete-step
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The outer generator awaits the inner one's answer, and does not await the value in it again.
reports:
  - https://github.com/tc39/ecma262/pull/2819
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  async function* inner() { yield 'value'; }
  async function* outer() { yield* inner(); }
  outer().next().then((result) => log(result.value));
expect:
  order: [turn 1, turn 2, turn 3, value, turn 4]
