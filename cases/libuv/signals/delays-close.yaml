title: A signal still in the pipe puts off its handle's close callback by an iteration
host: libuv
spec: [libuv/signal-delays-close, libuv/close-is-deferred]
why: The message points at the handle, so the handle has to outlive it. Closed last, it would otherwise call
  back first.
code: |
  const signal = uv.signal(), check = uv.check();
  signal.start(() => log('signal'), 'SIGUSR2');
  uv.idle().close(); // Keeps the first poll from blocking.
  check.start(() => {
    uv.kill('SIGUSR2');
    check.close(() => log('check closed'));
    signal.close(() => log('signal closed'));
  });
  uv.run();
expect:
  order: [check closed, signal closed]
