title: uv_update_time makes later timers count from the real present
host: libuv
spec: [libuv/cached-time, libuv/timer-order]
why: After the update, the short timer's due time lies beyond the long one's.
code: |
  uv.timer().start(() => log('long'), 10);
  spin(12);
  uv.updateTime();
  uv.timer().start(() => log('short'), 5);
  uv.run();
expect:
  order: [long, short]
