title: A module's exception is reported after the microtasks that it has queued
host: window
spec: [html/report-exception, html/microtask-order]
why: >-
  A module's evaluation ends in a rejected promise, and the report is a reaction to it. A classic script
  reports first.
module: true
code: |
  addEventListener('error', (event) => {
    event.preventDefault();
    log('error event');
  });
  queueMicrotask(() => log('microtask'));
  throw new Error('thrown');
expect:
  order: [microtask, error event]
