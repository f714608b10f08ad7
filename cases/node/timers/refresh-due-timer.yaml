title: Refreshing a timer that is due takes it out of the current phase
host: node
spec: [node/timer-refresh, node/timer-phase-reads-clock-once, node/timer-list-fifo]
why: Its delay starts again, so the loop moves on to the immediate.
code: |
  setTimeout(() => {
    log('first');
    second.refresh();
    setImmediate(() => log('immediate'));
  }, 1);
  const second = setTimeout(() => log('refreshed'), 1);
  spin(3);
expect:
  order: [first, immediate, refreshed]
