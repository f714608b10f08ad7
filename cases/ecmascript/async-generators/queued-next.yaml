title: With another request waiting, a generator runs on past a yield in the same job
host: ecmascript
spec:
  - ecmascript/generator-queue
  - ecmascript/yield-continues
  - ecmascript/yield-awaits
  - ecmascript/generator-complete-step
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: So it is one step ahead of the reactions to its answers, and gives one answer a turn.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const generator = (async function* () {
    yield 'first';
    log('runs on');
    yield 'second';
  })();
  generator.next().then((result) => log(result.value));
  generator.next().then((result) => log(result.value));
expect:
  order: [turn 1, runs on, turn 2, first, turn 3, second, turn 4]
