title: A timer that falls due during an iteration runs after its close callbacks and before the next one's
  idle handles
host: libuv
spec: [libuv/phase-order, libuv/timers-end-iteration, libuv/close-is-deferred]
why: In the middle of a default run, the end of one iteration and the start of the next are the same place, so
  this holds before and since 1.45.
code: |
  const check = uv.check();
  check.start(() => {
    const idle = uv.idle();
    idle.start(() => { log('idle'); idle.stop(); });
    uv.timer().start(() => log('timer'), 0);
    check.close(() => log('close'));
  });
  uv.timer().close(); // Keeps the first poll from blocking.
  uv.run();
expect:
  order: [close, timer, idle]
