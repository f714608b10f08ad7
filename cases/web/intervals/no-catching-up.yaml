title: An interval does not make up for the ticks that a stall cost it
host: web
spec: [html/interval-rearm, html/timer-order, html/task-source-order]
why: >-
  The timeout starts in the middle of the stall. Ticks that were planned ahead would all come before it, but
  the second is armed only after the first has run.
code: |
  let ticks = 0;
  const id = setInterval(() => {
    log(`tick ${++ticks}`);
    if (ticks === 2) clearInterval(id);
  }, 5);
  spin(20);
  setTimeout(() => log('timeout'), 5);
  spin(10);
expect:
  order: [tick 1, timeout, tick 2]
