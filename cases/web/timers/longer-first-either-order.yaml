title: A timer with a longer delay may run before a shorter one that was set after it
host: web
spec: [html/timer-padding]
why: >-
  The process may stall between the two calls, and the second timer may wait longer than asked. A test that
  expects the shorter one first leans on luck.
code: |
  setTimeout(() => log('10 ms'), 10);
  setTimeout(() => log('5 ms'), 5);
expect:
  oneOf:
    - [5 ms, 10 ms]
    - [10 ms, 5 ms]
