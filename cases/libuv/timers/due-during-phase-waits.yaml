title: A timer that falls due during a timers phase waits for the next, even if the time is updated
host: libuv
spec: [libuv/timer-batch, libuv/cached-time, libuv/phase-order]
why: The set of timers to run is fixed when the phase begins.
code: |
  const check = uv.check();
  check.start(() => { log('check'); check.stop(); });
  check.unref(); // Or else a loop that has run both timers would block.
  uv.timer().start(() => {
    log('first');
    uv.timer().start(() => log('second'), 1);
    spin(3);
    uv.updateTime();
  }, 0);
  uv.run();
expect:
  order: [first, check, second]
