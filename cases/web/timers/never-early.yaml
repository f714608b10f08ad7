title: A timer does not run before its delay has passed
host: web
spec: [html/timer-minimum-wait]
why: >-
  The wait counts from the call, not from the start of the busy task that makes it. The case allows 3 ms for
  a coarse clock.
code: |
  setTimeout(() => {
    spin(20);
    const start = Date.now();
    setTimeout(() => log(Date.now() - start >= 27 ? 'waited' : 'early'), 30);
  }, 0);
expect:
  order: [waited]
