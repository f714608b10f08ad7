title: Each await takes its turn among the callbacks of queueMicrotask
host: web
spec: [html/microtask-order, html/promise-job-is-microtask, ecmascript/await]
why: >-
  An engine's own jobs and the host's microtasks alternate. A queueMicrotask that is built on a tick queue
  or a library's promise does not.
code: |
  queueMicrotask(() => {
    log('first microtask');
    queueMicrotask(() => log('second microtask'));
  });
  (async function () {
    await null;
    log('first await');
    await null;
    log('second await');
  })();
  queueMicrotask(() => log('last of the script'));
expect:
  order: [first microtask, first await, last of the script, second microtask, second await]
