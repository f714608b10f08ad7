title: A pool request never calls back before the first poll, and may miss it however long the loop thread waits
host: libuv
spec: [libuv/pool-calls-back-in-poll, libuv/pool-any-order, libuv/phase-order]
why: Spinning does not make another thread run.
code: |
  uv.fsStat('.', () => log('stat'));
  spin(5);
  const prepare = uv.prepare(), check = uv.check();
  prepare.start(() => { log('prepare'); prepare.close(); });
  check.start(() => { log('check'); check.stop(); });
  uv.run();
expect:
  oneOf:
    - [prepare, stat, check]
    - [prepare, check, stat]
