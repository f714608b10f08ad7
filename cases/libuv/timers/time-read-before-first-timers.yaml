title: uv_run reads the clock before its opening timers
host: libuv
spec: [libuv/time-updates, libuv/timers-before-loop, libuv/timer-due]
why: The timer became due after the time was last cached, and still runs before the first iteration.
code: |
  const idle = uv.idle();
  idle.start(() => { log('idle'); idle.stop(); });
  uv.timer().start(() => log('timer'), 2);
  spin(4);
  uv.run();
expect:
  order: [timer, idle]
