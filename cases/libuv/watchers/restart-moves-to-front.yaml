title: Stopping a handle and starting it again moves it to the front
host: libuv
spec: [libuv/watcher-newest-first]
why: The order is that of the latest start, not of creation.
code: |
  const check = uv.check();
  check.start(() => {});
  uv.check().start(() => log('other'));
  check.stop();
  check.start(() => log('restarted'));
  uv.run('nowait');
expect:
  order: [restarted, other]
