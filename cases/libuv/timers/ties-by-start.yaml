title: Timers that are due together run in the order in which they were started
host: libuv
spec: [libuv/timer-order, libuv/cached-time]
why: A heap alone would shuffle them. Each start takes a serial number that breaks the tie, and the order of
  creation plays no part.
code: |
  const [a, b, c, d] = [uv.timer(), uv.timer(), uv.timer(), uv.timer()];
  d.start(() => log('first'), 2);
  b.start(() => log('second'), 2);
  a.start(() => log('third'), 2);
  c.start(() => log('fourth'), 2);
  uv.run();
expect:
  order: [first, second, third, fourth]
