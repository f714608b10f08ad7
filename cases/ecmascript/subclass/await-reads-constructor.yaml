title: Await reads a promise's constructor at once, and treats it as a thenable if that is not Promise
host: ecmascript
spec:
  - ecmascript/await
  - ecmascript/promise-resolve
  - ecmascript/thenable-job
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The shortcut for native promises depends on that one property. Without it an await takes three jobs, the
  first of which calls `then`, which reads the property again.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const promise = Promise.resolve();
  Object.defineProperty(promise, 'constructor', { get() { log('constructor read'); } });
  (async function () {
    await promise;
    log('resumed');
  })();
expect:
  order: [constructor read, turn 1, constructor read, turn 2, turn 3, resumed, turn 4]
