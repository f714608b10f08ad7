title: The once mode blocks for the nearest timer and runs it before returning
host: libuv
spec: [libuv/run-once, libuv/timeout-nearest-timer, libuv/timers-end-iteration]
why: The poll sleeps until the timer is due, and the timers phase follows in the same iteration. The delay is
  long so that the timer is hardly ever due without that sleep.
code: |
  uv.timer().start(() => log('timer'), 300);
  log(uv.run('once') ? 'more' : 'done');
expect:
  order: [timer, done]
