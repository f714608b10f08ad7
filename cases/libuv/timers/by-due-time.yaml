title: Timers started together run by timeout, however long the process stalls between the calls
host: libuv
spec: [libuv/cached-time, libuv/timer-order, libuv/timer-due]
why: Both count from the same cached time. In Node, which reads the clock for each timer, the long one would
  come first here.
code: |
  uv.timer().start(() => log('long'), 10);
  spin(12);
  uv.timer().start(() => log('short'), 5);
  uv.run();
expect:
  order: [short, long]
