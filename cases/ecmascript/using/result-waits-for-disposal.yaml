title: An async function's promise settles only after its resources are disposed of
host: ecmascript
spec:
  - ecmascript/dispose-order
  - ecmascript/async-finish
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The return value is computed first, and handed over one job later.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function () {
    await using resource = { [Symbol.asyncDispose]: () => log('disposed') };
    return log('result computed');
  })().then(() => log('settled'));
expect:
  order: [result computed, disposed, turn 1, turn 2, settled, turn 3]
