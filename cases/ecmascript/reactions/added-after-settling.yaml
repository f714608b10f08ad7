title: A reaction that is added just after its promise settles does not join those that were waiting
host: ecmascript
spec: [ecmascript/trigger-reactions, ecmascript/then-settled, ecmascript/jobs-in-order]
why: The waiting reaction is queued by resolve and the new one by then, so a job queued between the two calls
  runs between them.
reports:
  - https://github.com/zloirock/core-js/issues/1026
code: |
  let resolve;
  const promise = new Promise((r) => (resolve = r));
  promise.then(() => log('was waiting'));
  resolve();
  Promise.resolve().then(() => log('other promise'));
  promise.then(() => log('added after'));
expect:
  order: [was waiting, other promise, added after]
