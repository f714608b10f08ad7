title: An unreferenced handle alone does not run, even when it is ready
host: libuv
spec: [libuv/alive, libuv/unref]
why: uv_run finds the loop dead on entry and runs no phase at all.
code: |
  const callback = () => log('callback');
  function runUnreferenced(handle) {
    handle.unref();
    uv.run();
    log('returned');
  }
each:
  timer: |
    const timer = uv.timer();
    timer.start(callback, 0);
    runUnreferenced(timer);
  idle: |
    const idle = uv.idle();
    idle.start(callback);
    runUnreferenced(idle);
  async: |
    const wake = uv.async(callback);
    wake.send();
    runUnreferenced(wake);
  signal: |
    const signal = uv.signal();
    signal.start(callback, 'SIGUSR2');
    uv.kill('SIGUSR2');
    runUnreferenced(signal);
  stream: |
    const [near, far] = uv.pipePair();
    near.write('x', () => {});
    uv.run();
    far.readStart(callback);
    runUnreferenced(far);
expect:
  order: [returned]
