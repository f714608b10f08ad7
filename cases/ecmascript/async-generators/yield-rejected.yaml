title: Yielding a rejected promise throws at the yield, one job later
host: ecmascript
spec: [ecmascript/yield-awaits, ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The generator can catch the rejection before its consumer hears of it.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function* () {
    try {
      yield Promise.reject();
    } catch (error) {
      log('caught inside');
    }
  })().next().then(() => log('answered'));
expect:
  order: [turn 1, caught inside, turn 2, answered, turn 3]
