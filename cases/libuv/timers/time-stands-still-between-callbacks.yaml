title: The cached time does not move from one callback to the next
host: libuv
spec: [libuv/cached-time, libuv/timer-order, libuv/phase-order]
why: Nothing reads the clock between the idle and prepare phases, so both timers count from the same moment.
code: |
  const idle = uv.idle(), prepare = uv.prepare();
  idle.start(() => {
    idle.stop();
    uv.timer().start(() => log('long'), 10);
    spin(12);
  });
  prepare.start(() => {
    prepare.stop();
    uv.timer().start(() => log('short'), 5);
  });
  uv.run();
expect:
  order: [short, long]
