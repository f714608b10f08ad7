title: Await does not call a then that was set on a native promise
host: ecmascript
spec: [ecmascript/await, ecmascript/promise-resolve]
why: It adds its reaction directly. Code that lowers await to a `then` call runs the patch.
code: |
  const promise = Promise.resolve();
  promise.then = (resume) => { log('then called'); resume(); };
  (async function () {
    await promise;
    log('resumed');
  })();
expect:
  order: [resumed]
