title: A handle that is closed calls back no more, even when it was ready
host: libuv
spec: [libuv/close-is-deferred]
why: uv_close stops the handle during the call. Only the close callback is left for the loop.
code: |
  const callback = () => log('callback');
  function close(handle) {
    handle.close(() => log('closed'));
    log('returned');
    uv.run();
  }
each:
  timer: |
    const timer = uv.timer();
    timer.start(callback, 0);
    close(timer);
  check: |
    const check = uv.check();
    check.start(callback);
    close(check);
  async: |
    const wake = uv.async(callback);
    wake.send();
    close(wake);
  stream: |
    const [near, far] = uv.pipePair();
    far.readStart(callback);
    near.write('x', () => {});
    close(far);
expect:
  order: [returned, closed]
