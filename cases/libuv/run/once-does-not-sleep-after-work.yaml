title: The once mode does not block if its iteration began with work to do
host: libuv
spec: [libuv/run-once, libuv/run-once-no-sleep]
why: Nothing ever wakes the async handle, so a poll that blocked would never return.
code: |
  uv.async(() => {});
each:
  idle: |
    const idle = uv.idle();
    idle.start(() => { log('callback'); idle.stop(); });
    uv.run('once');
    log('returned');
  pending: |
    uv.pipePair()[0].write('x', () => log('callback'));
    uv.run('once');
    log('returned');
expect:
  order: [callback, returned]
