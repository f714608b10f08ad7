title: A handle started during its own phase waits for the next iteration, where it runs first
host: libuv
spec: [libuv/watcher-batch, libuv/watcher-newest-first]
why: The phase works through a list that it took at its start.
code: |
  function runTwice(make) {
    const added = make();
    make().start(() => { log('old'); added.start(() => log('new')); });
    uv.run('nowait');
    log('returned');
    uv.run('nowait');
  }
each:
  idle: |
    runTwice(() => uv.idle());
  prepare: |
    runTwice(() => uv.prepare());
  check: |
    runTwice(() => uv.check());
expect:
  order: [old, returned, new, old]
