title: Microtasks run after the script, in the order in which they were queued
host: web
spec: [html/microtask-order, html/checkpoint-after-callback]
why: No task follows here, so a host that runs microtasks only along with its timers never runs these.
reports:
  - https://github.com/sinonjs/fake-timers/issues/483
code: |
  queueMicrotask(() => log('first'));
  queueMicrotask(() => log('second'));
  log('script end');
expect:
  order: [script end, first, second]
