title: uv_timer_again restarts a timer with its repeat value
host: libuv
spec: [libuv/timer-again, libuv/timer-order, libuv/cached-time]
why: The timer was due at once, and now waits longer than the other.
code: |
  const timer = uv.timer();
  timer.start(() => { log('restarted'); timer.stop(); }, 0, 4);
  uv.timer().start(() => log('other'), 2);
  timer.again();
  uv.run();
expect:
  order: [other, restarted]
