title: The once mode has a single timers phase
host: libuv
spec: [libuv/run-once, libuv/timers-end-iteration, libuv/timer-batch]
why: Before 1.45 it had one at each end of the iteration.
code: |
  uv.timer().start(() => {
    log('first');
    uv.timer().start(() => log('second'), 1);
    spin(3);
  }, 0);
  uv.run('once');
  log('returned');
  uv.run('once');
expect:
  order: [first, returned, second]
