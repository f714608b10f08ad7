title: A second disposeAsync is fulfilled without waiting for the first
host: ecmascript
spec: [ecmascript/dispose-async-stack, ecmascript/jobs-in-order]
why: The stack counts as disposed of from the start of the first call.
needs: [AsyncDisposableStack]
code: |
  const stack = new AsyncDisposableStack();
  stack.defer(() => {});
  stack.disposeAsync().then(() => log('first call'));
  stack.disposeAsync().then(() => log('second call'));
expect:
  order: [second call, first call]
