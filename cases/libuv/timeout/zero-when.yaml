title: The poll timeout drops to zero when the loop has something else to do
host: libuv
spec: [libuv/timeout-nearest-timer]
why: An async handle alone would let the poll block for ever. The first run registers its descriptor, without
  which uv_backend_timeout always says zero.
code: |
  const report = () => log(uv.backendTimeout() === 0 ? 'does not block' : 'blocks');
  const wake = uv.async(() => {});
  uv.run('nowait');
  report();
each:
  idle:
    spec: [libuv/timeout-zero-with-idle]
    code: |
      uv.idle().start(() => {});
      report();
  unreferenced-idle:
    spec: [libuv/timeout-zero-with-idle]
    code: |
      const idle = uv.idle();
      idle.start(() => {});
      idle.unref();
      report();
  closing:
    spec: [libuv/timeout-zero-when-closing]
    code: |
      uv.timer().close();
      report();
  stopping:
    spec: [libuv/timeout-zero-when-stopping]
    code: |
      uv.stop();
      report();
  no-work:
    spec: [libuv/timeout-zero-without-work]
    code: |
      wake.unref();
      report();
  pending:
    spec: [libuv/timeout-zero-with-pending]
    code: |
      uv.pipePair()[0].write('x', () => {});
      report();
  due-timer: |
    uv.timer().start(() => {}, 0);
    report();
expect:
  order: [blocks, does not block]
