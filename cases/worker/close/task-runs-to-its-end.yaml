title: close() lets the running task and its microtasks finish
host: worker
spec: [html/worker-close, html/checkpoint-after-callback, html/checkpoint-drains]
why: Closing discards tasks. It neither stops the script nor empties the microtask queue.
code: |
  queueMicrotask(() => log('microtask before'));
  close();
  Promise.resolve().then(() => log('reaction after'));
  log('script end');
expect:
  order: [script end, microtask before, reaction after]
