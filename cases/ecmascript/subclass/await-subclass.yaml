title: Awaiting an instance of a Promise subclass takes three jobs, and calls its then
host: ecmascript
spec:
  - ecmascript/await
  - ecmascript/promise-resolve
  - ecmascript/thenable-job
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: It is wrapped in a native promise like any other thenable.
needs: [Symbol.species]
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  class Traced extends Promise {
    then(resolve, reject) {
      log('then called');
      return super.then(resolve, reject);
    }
  }
  (async function () {
    await Traced.resolve();
    log('resumed');
  })();
expect:
  order: [turn 1, then called, turn 2, turn 3, resumed, turn 4]
