title: Several sends before the callback give one callback
host: libuv
spec: [libuv/async-coalesces]
why: A send sets a flag. It does not queue anything.
code: |
  const wake = uv.async(() => log('callback'));
  wake.send();
  wake.send();
  wake.send();
  uv.run('nowait');
  uv.run('nowait');
  log('returned');
expect:
  order: [callback, returned]
