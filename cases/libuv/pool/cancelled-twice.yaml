title: Cancelling a request twice gives the same result twice, and one callback
host: libuv
spec: [libuv/pool-cancel, libuv/pool-any-order]
why: A cancelled request has still not begun, so until it has called back it can be cancelled again.
origin: hunt on libuv 1.52.1, host libuv, seed 2, program 129
code: |
  const request = uv.fsStat('.', (status) => log('callback ' + status));
  log('first ' + request.cancel());
  log('second ' + request.cancel());
  uv.run();
expect:
  oneOf:
    - [first 0, second 0, callback ECANCELED]
    - [first EBUSY, second EBUSY, callback 0]
