title: uv_stop lets the iteration finish
host: libuv
spec: [libuv/stop, libuv/phase-order, libuv/timers-end-iteration, libuv/run-default]
why: The request is read only between iterations. Since 1.45 that is after the timers.
code: |
  uv.check().start(() => log('check'));
  uv.idle().start(() => {
    log('idle');
    uv.stop();
    uv.timer().start(() => log('timer'), 0);
    uv.timer().close(() => log('close'));
  });
  log(uv.run() ? 'still alive' : 'dead');
expect:
  order: [idle, check, close, timer, still alive]
