title: Starting an active timer again replaces its callback and sends it behind its peers
host: libuv
spec: [libuv/timer-restart, libuv/timer-order]
why: A timer is in the heap once at most, and the second start gives it a new serial number.
code: |
  const timer = uv.timer();
  timer.start(() => log('old callback'), 0);
  uv.timer().start(() => log('other'), 0);
  timer.start(() => log('new callback'), 0);
  uv.run();
expect:
  order: [other, new callback]
