title: An idle handle runs in every iteration, even when I/O is waiting
host: libuv
spec: [libuv/watcher-every-iteration, libuv/phase-order, libuv/async-wakes-poll]
why: Despite its name it has nothing to do with idleness, and it runs ahead of the waiting I/O.
code: |
  uv.idle().start(() => log('idle'));
  const wake = uv.async(() => { log('I/O'); wake.send(); });
  wake.send();
  uv.run('nowait');
  uv.run('nowait');
expect:
  order: [idle, I/O, idle, I/O]
