title: A return at a yield awaits its value before the finally block runs
host: ecmascript
spec:
  - ecmascript/generator-return
  - ecmascript/yield-return-awaits
  - ecmascript/generator-complete-step
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The cleanup starts one job after the call, and the value is not awaited a second time.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const generator = (async function* () {
    try { yield; } finally { log('cleanup'); }
  })();
  generator.next().then(() => {
    log('return called');
    generator.return().then(() => log('return answered'));
  });
expect:
  order: [turn 1, turn 2, return called, turn 3, cleanup, turn 4, return answered, turn 5]
