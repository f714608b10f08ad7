title: A request calls back once whether or not cancelling it succeeds
host: libuv
spec: [libuv/pool-cancel, libuv/pool-any-order]
why: Cancelling races with the thread that would take the request. Its result says which status the callback
  will get.
code: |
  const request = uv.fsStat('.', (status) => log('callback ' + status));
  log('cancel ' + request.cancel());
  uv.run();
expect:
  oneOf:
    - [cancel 0, callback ECANCELED]
    - [cancel EBUSY, callback 0]
