title: The peer of a closed stream sees EOF before the close callback runs
host: libuv
spec: [libuv/close-is-deferred, libuv/read-in-poll, libuv/phase-order]
why: The descriptor is closed during the call. Only the callback is deferred.
code: |
  const [near, far] = uv.pipePair();
  far.readStart((status) => log(status));
  near.close(() => log('closed'));
  uv.run();
expect:
  order: [EOF, closed]
