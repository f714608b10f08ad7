title: An unreferenced timer that is due runs at the end of the last iteration
host: libuv
spec: [libuv/timers-end-iteration, libuv/alive-checked-after-iteration, libuv/unref]
why: Since 1.45 timers run before liveness is tested. Earlier versions leave the loop first.
reports:
  - https://github.com/libuv/libuv/pull/3927
code: |
  const check = uv.check(), timer = uv.timer();
  check.start(() => {
    log('check');
    check.stop();
    timer.start(() => log('timer'), 0);
    timer.unref();
  });
  uv.idle().close(); // Keeps the first poll from blocking.
  uv.run();
expect:
  order: [check, timer]
