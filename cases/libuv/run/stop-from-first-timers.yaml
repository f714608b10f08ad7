title: uv_stop from the opening timers lets the other due timers run, but no iteration
host: libuv
spec: [libuv/timers-before-loop, libuv/stop-before-iteration, libuv/timer-order]
why: Since 1.45 those timers run outside the first iteration. Earlier versions go on to the check handle.
code: |
  uv.check().start(() => log('check'));
  uv.timer().start(() => { log('stop'); uv.stop(); }, 0);
  uv.timer().start(() => log('timer'), 0);
  uv.run();
  log('returned');
expect:
  order: [stop, timer, returned]
