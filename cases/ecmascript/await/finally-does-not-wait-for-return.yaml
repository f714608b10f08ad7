title: A finally block waits for an awaited promise, but not for a returned one
host: ecmascript
spec: [ecmascript/async-finish, ecmascript/await, ecmascript/jobs-in-order]
why: A return hands the promise on only after the body has ended.
code: |
  const slow = Promise.resolve().then(() => log('promise settles'));
  (async function () {
    try { return await slow; } finally { log('finally after await'); }
  })();
  (async function () {
    try { return slow; } finally { log('finally after return'); }
  })();
expect:
  order: [finally after return, promise settles, finally after await]
