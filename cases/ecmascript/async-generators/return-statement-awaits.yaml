title: A return statement with an operand takes one job
host: ecmascript
spec:
  - ecmascript/return-awaits
  - ecmascript/generator-complete-step
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The operand is awaited, even if it is `undefined`. A promise costs no more, unlike in an async function.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const answered = () => log('answered');
each:
  undefined: |
    (async function* () { return undefined; })().next().then(answered);
  promise: |
    (async function* () { return Promise.resolve(); })().next().then(answered);
expect:
  order: [turn 1, turn 2, answered, turn 3]
