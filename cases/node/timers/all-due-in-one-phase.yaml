title: Every timer that is due runs before an immediate set by the first
host: node
spec: [node/timer-threshold, node/timer-list-fifo, node/timer-lists-by-expiry, node/phase-order]
why: The timers phase goes through all due lists before the loop moves on.
code: |
  setTimeout(() => {
    log('first');
    setImmediate(() => log('immediate'));
  }, 1);
  setTimeout(() => log('same list'), 1);
  setTimeout(() => log('other list'), 2);
  spin(4);
expect:
  order: [first, same list, other list, immediate]
