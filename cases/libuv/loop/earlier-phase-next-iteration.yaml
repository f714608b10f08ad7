title: A handle started for a phase that has passed waits for the next iteration
host: libuv
spec: [libuv/phase-order, libuv/run-nowait]
why: The loop never goes back within an iteration.
code: |
  const callback = () => log('callback');
  function fromCheck(start) {
    const check = uv.check();
    check.start(() => { log('check'); check.stop(); start(); });
    uv.run('nowait');
    log('returned');
    uv.run('nowait');
  }
each:
  idle: |
    fromCheck(() => uv.idle().start(callback));
  prepare: |
    fromCheck(() => uv.prepare().start(callback));
  async:
    spec: [libuv/async-wakes-poll]
    code: |
      fromCheck(() => uv.async(callback).send());
  write:
    spec: [libuv/pending-phase, libuv/write-callback-deferred]
    code: |
      fromCheck(() => uv.pipePair()[0].write('x', callback));
expect:
  order: [check, returned, callback]
