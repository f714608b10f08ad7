title: An interval whose tick comes late waits its whole delay again
host: web
spec: [html/interval-rearm, html/timer-order, html/task-source-order]
why: >-
  The timeout starts before the first tick, so the second has to wait for it. A host that shortens the wait to
  get back on its beat puts the tick first. The stall forces what otherwise happens only under load.
code: |
  let ticks = 0;
  const id = setInterval(() => {
    log(`tick ${++ticks}`);
    if (ticks === 2) clearInterval(id);
  }, 100);
  spin(110);
  setTimeout(() => log('timeout'), 100);
expect:
  order: [tick 1, timeout, tick 2]
