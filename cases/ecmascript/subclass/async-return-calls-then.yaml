title: Returning a native promise from an async function calls its then, from a job
host: ecmascript
spec:
  - ecmascript/async-finish
  - ecmascript/then-lookup
  - ecmascript/thenable-job
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: A return resolves the function's promise, and has none of the shortcuts of await.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const promise = Promise.resolve();
  promise.then = () => log('then called');
  (async function () { return promise; })();
expect:
  order: [turn 1, then called, turn 2]
