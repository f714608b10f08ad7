title: Write callbacks are grouped by stream
host: libuv
spec: [libuv/write-callback-deferred, libuv/write-order]
why: The pending queue holds streams and not writes, so a stream's second write overtakes another stream's first.
code: |
  const [near, far] = uv.pipePair();
  near.write('x', () => log('near 1'));
  far.write('x', () => log('far 1'));
  near.write('x', () => log('near 2'));
  uv.run();
expect:
  order: [near 1, near 2, far 1]
