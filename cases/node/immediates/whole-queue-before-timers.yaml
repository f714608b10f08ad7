title: A timer that falls due during the check phase waits for all of its immediates
host: node
spec: [node/immediate-fifo, node/phase-order]
why: The loop does not go back to the timers after each immediate.
code: |
  setImmediate(() => {
    log('first');
    setTimeout(() => log('timer'), 1);
    spin(3);
  });
  setImmediate(() => log('second'));
expect:
  order: [first, second, timer]
