title: A handle that is stopped before its turn is skipped
host: libuv
spec: [libuv/watcher-batch, libuv/watcher-newest-first]
why: Stopping takes it out of the list that the phase is working through.
code: |
  function run(make) {
    const stopped = make();
    stopped.start(() => log('stopped'));
    make().start(() => { log('stopper'); stopped.stop(); });
    uv.run('nowait');
    log('returned');
  }
each:
  idle: |
    run(() => uv.idle());
  prepare: |
    run(() => uv.prepare());
  check: |
    run(() => uv.check());
expect:
  order: [stopper, returned]
