title: Idle, prepare and check handles run in the reverse of the order in which they were started
host: libuv
spec: [libuv/watcher-newest-first, libuv/watcher-every-iteration]
why: Starting a handle puts it at the head of its list, and running the list keeps that order for the next
  iteration.
code: |
  function runTwice(make) {
    for (const label of ['first', 'second', 'third']) make().start(() => log(label));
    uv.run('nowait');
    uv.run('nowait');
  }
each:
  idle: |
    runTwice(() => uv.idle());
  prepare: |
    runTwice(() => uv.prepare());
  check: |
    runTwice(() => uv.check());
expect:
  order: [third, second, first, third, second, first]
