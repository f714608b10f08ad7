title: From a timer, an immediate runs before another timer, even one that is already due
host: node
spec: [node/phase-order, node/timer-phase-reads-clock-once]
why: The timers phase does not look at the clock again, so the new timer has to wait for the loop to come round.
reports:
  - https://github.com/oven-sh/bun/pull/32631
code: |
  setTimeout(() => {
    log('outer timer');
    setTimeout(() => log('inner timer'), 0);
    setImmediate(() => log('immediate'));
    spin(3);
  }, 0);
expect:
  order: [outer timer, immediate, inner timer]
