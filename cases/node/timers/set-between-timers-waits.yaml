title: A timer set by a tick between two timers waits for the next phase
host: node
spec: [node/timer-phase-reads-clock-once, node/drain-between-timers, node/timer-list-fifo]
why: It joins the list that is being run, but is measured against the clock reading from the start of the phase.
code: |
  setTimeout(() => process.nextTick(() => {
    setTimeout(() => log('new timer'), 1);
    setImmediate(() => log('immediate'));
    spin(3);
  }), 1);
  setTimeout(() => log('second'), 1);
  spin(3);
expect:
  order: [second, immediate, new timer]
