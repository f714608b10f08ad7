title: Stopping a signal handle discards a signal that was already caught
host: libuv
spec: [libuv/signal-callback]
why: The message is still in the pipe, but the handle no longer watches that signal.
code: |
  const signal = uv.signal();
  signal.start(() => log('signal'), 'SIGUSR2');
  uv.kill('SIGUSR2');
  signal.stop();
  uv.check().start(() => log('check'));
  uv.run('nowait');
expect:
  order: [check]
