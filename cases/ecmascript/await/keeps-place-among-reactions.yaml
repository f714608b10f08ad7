title: An await on a pending promise takes its place among that promise's reactions at once
host: ecmascript
spec:
  - ecmascript/await
  - ecmascript/promise-resolve
  - ecmascript/trigger-reactions
  - ecmascript/jobs-in-order
why: It subscribes within the await, not from a later job, so it stays ahead of a `then` that follows.
code: |
  let resolve;
  const promise = new Promise((r) => (resolve = r));
  promise.then(() => log('then before'));
  (async function () {
    await promise;
    log('resumed');
  })();
  promise.then(() => log('then after'));
  resolve();
expect:
  order: [then before, resumed, then after]
