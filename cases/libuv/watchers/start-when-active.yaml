title: Starting an active handle again changes nothing
host: libuv
spec: [libuv/watcher-start-when-active, libuv/watcher-newest-first]
why: Unlike a timer, it keeps its first callback and its place.
code: |
  const idle = uv.idle();
  idle.start(() => log('old callback'));
  uv.idle().start(() => log('other'));
  idle.start(() => log('new callback'));
  uv.run('nowait');
expect:
  order: [other, old callback]
