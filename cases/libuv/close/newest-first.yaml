title: Close callbacks run in the reverse of the order of the uv_close calls
host: libuv
spec: [libuv/close-newest-first]
why: The closing handles form a stack, whatever their kinds.
code: |
  uv.timer().close(() => log('first'));
  uv.idle().close(() => log('second'));
  uv.check().close(() => log('third'));
  uv.run();
expect:
  order: [third, second, first]
