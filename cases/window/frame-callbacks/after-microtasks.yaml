title: Frame callbacks run in the order of their requests, after the script's microtasks
host: window
spec: [html/frame-callback-order, html/rendering-task, html/checkpoint-after-callback]
why: A frame is a task, so a callback requested by a microtask is still in time for it.
code: |
  requestAnimationFrame(() => log('first callback'));
  queueMicrotask(() => {
    requestAnimationFrame(() => log('third callback'));
    log('microtask');
  });
  requestAnimationFrame(() => log('second callback'));
expect:
  order: [microtask, first callback, second callback, third callback]
