title: A handle closed from a close callback waits a whole iteration
host: libuv
spec: [libuv/close-batch, libuv/phase-order]
why: The close phase takes its list when it begins.
code: |
  const check = uv.check();
  uv.timer().close(() => {
    log('first');
    uv.timer().close(() => log('second'));
    check.start(() => { log('check'); check.stop(); });
  });
  uv.run();
expect:
  order: [first, check, second]
