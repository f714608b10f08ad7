title: A throw reaches a sync delegate with no await, and what that yields takes two jobs
host: ecmascript
spec:
  - ecmascript/from-sync-throw
  - ecmascript/from-sync-value
  - ecmascript/yield-star
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The wrapper calls `throw` directly and unwraps the result like any step.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5, 6].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  function* inner() {
    try {
      yield;
    } catch (error) {
      log('caught inside');
      yield 'recovered';
    }
  }
  const generator = (async function* () { yield* inner(); })();
  generator.next();
  generator.throw(new Error('boom')).then((result) => log(result.value));
expect:
  order: [turn 1, turn 2, caught inside, turn 3, turn 4, turn 5, recovered, turn 6]
