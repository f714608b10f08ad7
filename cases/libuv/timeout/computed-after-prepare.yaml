title: The poll timeout takes account of what the prepare handles did
host: libuv
spec: [libuv/phase-order]
why: Nothing ever wakes the async handle, so a timeout computed any earlier would block for ever.
code: |
  const wake = uv.async(() => {}), prepare = uv.prepare(), check = uv.check();
  check.start(() => { log('check'); uv.stop(); });
  function fromPrepare(act) {
    prepare.start(() => { log('prepare'); act(); });
    uv.run();
  }
each:
  idle:
    spec: [libuv/timeout-zero-with-idle]
    code: |
      fromPrepare(() => uv.idle().start(() => {}));
  closing:
    spec: [libuv/timeout-zero-when-closing]
    code: |
      fromPrepare(() => prepare.close());
  stopping:
    spec: [libuv/timeout-zero-when-stopping]
    code: |
      fromPrepare(() => uv.stop());
  no-work:
    spec: [libuv/timeout-zero-without-work]
    code: |
      fromPrepare(() => [wake, prepare, check].forEach((handle) => handle.unref()));
  timer:
    spec: [libuv/timeout-nearest-timer]
    code: |
      fromPrepare(() => uv.timer().start(() => {}, 2));
expect:
  order: [prepare, check]
