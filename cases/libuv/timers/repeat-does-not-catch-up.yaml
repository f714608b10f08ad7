title: A repeating timer runs once per iteration, however many periods it missed
host: libuv
spec: [libuv/timer-repeat, libuv/time-updates, libuv/phase-order]
why: The next round counts from the cached time, not from the time at which the last was due.
code: |
  const timer = uv.timer(), check = uv.check();
  let round = 0;
  timer.start(() => { log('round ' + ++round); if (round === 2) timer.stop(); }, 1, 1);
  check.start(() => { log('check'); check.stop(); });
  spin(6);
  uv.run();
expect:
  order: [round 1, check, round 2]
