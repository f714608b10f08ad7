title: The clock is also read on waking from the poll
host: libuv
spec: [libuv/time-updates, libuv/cached-time, libuv/timer-order]
why: The cached time moves more than once per iteration. A timer started from a check handle counts from after
  the poll, and so loses to a longer one started before it.
code: |
  const prepare = uv.prepare(), check = uv.check();
  prepare.start(() => {
    prepare.close();
    uv.timer().start(() => log('long'), 10);
    spin(12);
  });
  check.start(() => {
    check.stop();
    uv.timer().start(() => log('short'), 5);
  });
  uv.run();
expect:
  order: [long, short]
