title: An async dispose method that throws is not awaited, and the next disposal follows at once
host: ecmascript
spec: [ecmascript/dispose-order, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: There is no result to await. The exception comes out when the remaining resources are gone.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function () {
    try {
      await using first = { [Symbol.asyncDispose]: () => log('first disposed') };
      await using second = { [Symbol.asyncDispose]() { throw 'caught'; } };
    } catch (error) {
      log(error);
    }
  })();
expect:
  order: [first disposed, turn 1, caught, turn 2]
