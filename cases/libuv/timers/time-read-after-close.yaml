title: The clock is read again between the close callbacks and the timers
host: libuv
spec: [libuv/time-updates, libuv/timers-end-iteration, libuv/timer-due]
why: Time that passes in the last callback of an iteration still counts for that iteration's timers.
code: |
  uv.timer().close(() => {
    const idle = uv.idle();
    idle.start(() => { log('idle'); idle.stop(); });
    uv.timer().start(() => log('timer'), 2);
    spin(4);
  });
  uv.run();
expect:
  order: [timer, idle]
