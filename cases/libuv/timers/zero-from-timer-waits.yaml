title: A zero timer started by a timer waits for the next timers phase
host: libuv
spec: [libuv/timer-batch, libuv/phase-order]
why: The phase collects the due timers before it runs any, so a timer that restarts itself cannot starve the
  loop. Older versions ran it at once.
code: |
  const check = uv.check();
  check.start(() => { log('check'); check.stop(); });
  check.unref(); // Or else a loop that has run both timers would block.
  uv.timer().start(() => {
    log('first');
    uv.timer().start(() => log('second'), 0);
  }, 0);
  uv.run();
expect:
  order: [first, check, second]
