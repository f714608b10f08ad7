title: Idle callbacks run in the order of their requests, with microtasks between them
host: window
spec: [idle/callback-order, html/checkpoint-after-callback]
why: Each is called from a task of its own.
code: |
  requestIdleCallback(() => {
    log('first callback');
    queueMicrotask(() => log('microtask'));
  });
  requestIdleCallback(() => log('second callback'));
  log('script end');
expect:
  order: [script end, first callback, microtask, second callback]
