title: The nowait mode runs a timer that fell due during its iteration
host: libuv
spec: [libuv/run-nowait, libuv/timers-end-iteration]
why: Before 1.45 only the once mode looked at timers after the poll.
code: |
  uv.check().start(() => uv.timer().start(() => log('timer'), 0));
  uv.run('nowait');
  log('returned');
expect:
  order: [timer, returned]
