title: A signal calls back after the other I/O of its poll, even if it came first
host: libuv
spec: [libuv/signal-last-in-poll, libuv/signal-callback]
why: The poll sets the signal pipe aside until the other descriptors have been served.
code: |
  uv.signal().start(() => log('signal'), 'SIGUSR2');
  uv.kill('SIGUSR2');
each:
  async:
    spec: [libuv/async-wakes-poll]
    code: |
      uv.async(() => log('I/O')).send();
      uv.run('nowait');
  read:
    spec: [libuv/read-in-poll]
    code: |
      const [near, far] = uv.pipePair();
      far.readStart(() => log('I/O'));
      near.write('x', () => {});
      uv.run('nowait');
expect:
  order: [I/O, signal]
