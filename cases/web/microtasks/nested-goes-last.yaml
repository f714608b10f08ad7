title: A microtask queued by a microtask goes behind those already waiting
host: web
spec: [html/microtask-order, html/checkpoint-drains]
why: The queue is first in, first out, so nested microtasks run level by level and not depth first.
code: |
  queueMicrotask(() => {
    queueMicrotask(() => log('nested'));
    log('first');
  });
  queueMicrotask(() => log('second'));
expect:
  order: [first, second, nested]
