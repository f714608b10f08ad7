title: A chain that a handler starts but does not return interleaves with the outer chain
host: ecmascript
spec:
  - ecmascript/reaction-job
  - ecmascript/then-settled
  - ecmascript/trigger-reactions
  - ecmascript/jobs-in-order
why: The inner reaction is queued while the handler runs, and the outer chain's next link only when it returns.
code: |
  Promise.resolve()
    .then(() => {
      log('outer 1');
      Promise.resolve().then(() => log('inner 1')).then(() => log('inner 2'));
    })
    .then(() => log('outer 2'));
expect:
  order: [outer 1, inner 1, outer 2, inner 2]
