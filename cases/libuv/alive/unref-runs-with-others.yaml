title: An unreferenced handle runs as long as a referenced one keeps the loop alive
host: libuv
spec: [libuv/unref, libuv/watcher-every-iteration, libuv/phase-order]
why: Unreferencing changes when the loop ends and nothing else.
code: |
  const check = uv.check(), idle = uv.idle();
  check.start(() => log('check'));
  check.unref();
  let rounds = 0;
  idle.start(() => { log('idle'); if (++rounds === 2) idle.stop(); });
  uv.run();
expect:
  order: [idle, check, idle, check]
