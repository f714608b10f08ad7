title: A worker's frame callbacks run in order, with microtasks and no task between them
host: worker
spec: [html/worker-rendering, html/frame-callback-order, html/checkpoint-after-callback]
why: They run together as one step of the worker's loop, after which it takes its next task.
code: |
  requestAnimationFrame(() => {
    log('first callback');
    setTimeout(() => log('timer'), 0);
    queueMicrotask(() => log('microtask'));
    spin(5);
  });
  requestAnimationFrame(() => log('second callback'));
expect:
  order: [first callback, microtask, second callback, timer]
