title: A timeout signal and a timer of the same delay may run in either order
host: web
spec: [dom/abort-timeout, html/timer-padding]
why: >-
  They share a task source, but the rule that orders waits applies only within one kind, so either task may
  be queued first.
reports:
  - https://github.com/oven-sh/bun/pull/34895
code: |
  const signal = AbortSignal.timeout(5);
  signal.onabort = () => log('abort event');
  setTimeout(() => log('timer'), 5);
  setTimeout(() => {}, 10); // A timeout signal alone keeps no server process alive.
expect:
  oneOf:
    - [abort event, timer]
    - [timer, abort event]
