title: An AsyncDisposableStack starts to dispose inside disposeAsync, and takes one job a resource
host: ecmascript
spec:
  - ecmascript/dispose-async-stack
  - ecmascript/dispose-order
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: Its promise is fulfilled in the job in which the last await ends.
needs: [AsyncDisposableStack]
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const stack = new AsyncDisposableStack();
  stack.defer(() => log('first disposed'));
  stack.defer(() => log('second disposed'));
  stack.disposeAsync().then(() => log('done'));
expect:
  order: [second disposed, turn 1, first disposed, turn 2, turn 3, done, turn 4]
