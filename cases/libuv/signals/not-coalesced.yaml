title: Each signal that is caught gives a callback of its own, from the loop
host: libuv
spec: [libuv/signal-callback, libuv/signal-last-in-poll]
why: The handler only writes a message to a pipe, one for each signal.
code: |
  uv.signal().start(() => log('signal'), 'SIGUSR2');
  uv.kill('SIGUSR2');
  uv.kill('SIGUSR2');
  log('sent');
  uv.run('nowait');
expect:
  order: [sent, signal, signal]
