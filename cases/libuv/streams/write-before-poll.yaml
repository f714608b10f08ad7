title: A write made before the poll calls back in the same iteration, after the peer has read it
host: libuv
spec: [libuv/write-callback-deferred, libuv/pending-after-poll, libuv/read-in-poll]
why: Since 1.44.2 deferred callbacks also run between the poll and the check handles.
code: |
  const [near, far] = uv.pipePair();
  const prepare = uv.prepare(), check = uv.check();
  far.readStart(() => { log('read'); far.readStop(); });
  prepare.start(() => { prepare.stop(); near.write('x', () => log('written')); });
  check.start(() => { log('check'); check.stop(); });
  uv.run();
expect:
  order: [read, written, check]
