title: A script's exception is reported before its microtasks run
host: window
spec: [html/report-exception, html/checkpoint-after-callback, html/timer-task]
why: >-
  A classic script reports its exception first and is cleaned up after afterwards. What it queued still
  runs.
code: |
  addEventListener('error', (event) => {
    event.preventDefault();
    log('error event');
  });
  setTimeout(() => log('timer'), 0);
  queueMicrotask(() => log('microtask'));
  throw new Error('thrown');
expect:
  order: [error event, microtask, timer]
