title: A yield awaits its operand once before it answers
host: ecmascript
spec:
  - ecmascript/yield-awaits
  - ecmascript/generator-complete-step
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: A value and a fulfilled promise cost the same one job. The reaction to the answer takes a second.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  async function* generate(operand) { yield operand; }
  const show = (result) => log(result.value);
each:
  value: |
    generate('yielded').next().then(show);
  promise: |
    generate(Promise.resolve('yielded')).next().then(show);
expect:
  order: [turn 1, turn 2, yielded, turn 3]
