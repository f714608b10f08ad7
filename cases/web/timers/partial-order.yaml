title: Only an earlier timer with a delay no longer than its own holds a timer back
host: web
spec: [html/timer-order, html/timer-padding, html/task-source-order]
why: The last timer waits for both of the others, which have no order between them.
code: |
  setTimeout(() => log('first 10 ms'), 10);
  setTimeout(() => log('5 ms'), 5);
  setTimeout(() => log('second 10 ms'), 10);
expect:
  before:
    - [first 10 ms, second 10 ms]
    - [5 ms, second 10 ms]
