title: The first iteration runs even if the timers before it were the last work
host: libuv
spec: [libuv/timers-before-loop, libuv/alive-checked-after-iteration, libuv/unref]
why: Liveness is not tested again between the opening timers and the first iteration, so an unreferenced
  handle gets one turn.
code: |
  const check = uv.check();
  check.start(() => log('check'));
  check.unref();
  uv.timer().start(() => log('timer'), 0);
  uv.run();
expect:
  order: [timer, check]
