title: The script runs first, then its whole promise chain, then its timer
host: web
spec: [html/timer-task, html/promise-job-is-microtask, html/checkpoint-after-callback, html/checkpoint-drains]
why: >-
  The program that most introductions start with. The second reaction is queued after the timer was set and
  still comes before it.
code: |
  log('script start');
  setTimeout(() => log('timer'), 0);
  Promise.resolve()
    .then(() => log('first reaction'))
    .then(() => log('second reaction'));
  log('script end');
expect:
  order: [script start, script end, first reaction, second reaction, timer]
