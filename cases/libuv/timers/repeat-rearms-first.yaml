title: A repeating timer is started again before its callback runs
host: libuv
spec: [libuv/timer-repeat, libuv/timer-order, libuv/cached-time]
why: Its next round therefore beats a timer of the same length that the callback starts. Node's setInterval
  does the opposite.
code: |
  const timer = uv.timer();
  let round = 0;
  timer.start(() => {
    log('round ' + ++round);
    if (round === 1) uv.timer().start(() => log('other'), 2);
    else timer.stop();
  }, 0, 2);
  uv.run();
expect:
  order: [round 1, round 2, other]
