title: An async function that never awaits returns a promise that is already settled
host: ecmascript
spec:
  - ecmascript/async-finish
  - ecmascript/async-start
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: Its end calls the resolving function directly, and an exception does not reach the caller.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const settled = () => log('settled');
each:
  returns: |
    (async function () { return 'value'; })().then(settled);
  throws: |
    (async function () { throw new Error('boom'); })().then(null, settled);
expect:
  order: [turn 1, settled, turn 2]
