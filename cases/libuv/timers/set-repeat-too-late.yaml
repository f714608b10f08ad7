title: Clearing the repeat value from the callback still leaves one more round
host: libuv
spec: [libuv/timer-repeat]
why: The timer was started again, with the old value, before the callback ran.
code: |
  const timer = uv.timer();
  let round = 0;
  timer.start(() => { log('round ' + ++round); timer.setRepeat(0); }, 0, 1);
  uv.run();
expect:
  order: [round 1, round 2]
