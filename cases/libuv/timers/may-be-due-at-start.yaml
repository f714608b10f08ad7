title: A 1 ms timer may run before or after the first check phase
host: libuv
spec: [libuv/timers-before-loop, libuv/timer-due, libuv/timer-may-be-late]
why: It depends on whether a millisecond has passed when the loop starts. This is the root of Node's race
  between setTimeout and setImmediate.
code: |
  const idle = uv.idle(), check = uv.check();
  idle.start(() => {});
  check.start(() => { log('check'); check.stop(); idle.stop(); });
  uv.timer().start(() => log('timer'), 1);
  uv.run();
expect:
  oneOf:
    - [check, timer]
    - [timer, check]
