title: A loop with only stopped handles is not alive
host: libuv
spec: [libuv/alive, libuv/run-default]
why: Making a handle is not enough. It has to be active.
code: |
  const report = (alive) => log(alive ? 'alive' : 'dead');
  const idle = uv.idle();
  report(uv.alive());
  idle.start(() => log('idle'));
  report(uv.alive());
  idle.stop();
  report(uv.run());
expect:
  order: [dead, alive, dead]
