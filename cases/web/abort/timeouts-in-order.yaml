title: Timeout signals abort in order, like timers
host: web
spec: [dom/abort-timeout, html/timer-order, html/task-source-order]
why: Each waits for those that started before it with an equal or shorter delay.
reports:
  - https://github.com/oven-sh/bun/pull/34895
code: |
  const signals = [AbortSignal.timeout(1), AbortSignal.timeout(1), AbortSignal.timeout(5)];
  signals[2].onabort = () => log('5 ms');
  signals[1].onabort = () => log('second 1 ms');
  signals[0].onabort = () => log('first 1 ms');
  setTimeout(() => {}, 10); // A timeout signal alone keeps no server process alive.
expect:
  order: [first 1 ms, second 1 ms, 5 ms]
