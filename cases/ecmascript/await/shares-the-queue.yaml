title: An await resumes between the reactions queued before and after it
host: ecmascript
spec: [ecmascript/await, ecmascript/then-settled, ecmascript/jobs-in-order]
why: Async functions have no queue of their own.
code: |
  Promise.resolve().then(() => log('then before'));
  (async function () {
    await 0;
    log('resumed');
  })();
  Promise.resolve().then(() => log('then after'));
expect:
  order: [then before, resumed, then after]
