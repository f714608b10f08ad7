title: The once mode blocks for the nearest timer and runs it before returning
host: libuv
spec: [libuv/run-once, libuv/timeout-nearest-timer, libuv/timers-end-iteration]
why: The poll sleeps until the timer is due, and the timers phase follows in the same iteration.
code: |
  uv.timer().start(() => log('timer'), 5);
  log(uv.run('once') ? 'more' : 'done');
expect:
  order: [timer, done]
