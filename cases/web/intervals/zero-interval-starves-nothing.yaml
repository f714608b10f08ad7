title: An interval with no delay lets a waiting timeout in after its first tick
host: web
spec: [html/interval-rearm, html/timer-order, html/task-source-order]
why: Each tick is a new timer, younger than the timeout.
reports:
  - https://github.com/sinonjs/fake-timers/issues/522
code: |
  let ticks = 0;
  const id = setInterval(() => {
    log(`tick ${++ticks}`);
    if (ticks === 3) clearInterval(id);
  }, 0);
  setTimeout(() => log('timeout'), 0);
expect:
  order: [tick 1, timeout, tick 2, tick 3]
