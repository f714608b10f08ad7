title: A send to a newer handle is served in the same poll, and one to an older handle in the next
host: libuv
spec: [libuv/async-creation-order, libuv/phase-order]
why: The walk over the handles has passed the older one and has yet to reach the newer.
code: |
  const older = uv.async(() => log('older'));
  const middle = uv.async(() => { log('middle'); older.send(); newer.send(); });
  const newer = uv.async(() => log('newer'));
  middle.send();
  uv.run('nowait');
  log('returned');
  uv.run('nowait');
expect:
  order: [middle, newer, returned, older]
