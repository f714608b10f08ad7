title: A short timer set by a timer has no order against a long one that is waiting
host: web
spec: [html/timer-order, html/timer-padding]
why: >-
  The nested timer usually wins, but nothing promises it. It does have to run, which a fake clock that looks
  at its timers only once forgets.
code: |
  setTimeout(() => {
    log('outer');
    setTimeout(() => log('nested'), 5);
  }, 5);
  setTimeout(() => log('long'), 30);
expect:
  before:
    - [outer, nested]
    - [outer, long]
