title: An unreferenced timer that is due runs at the end of the last iteration
host: node
spec: [node/timers-end-iteration, node/timer-unref]
why: Since Node 20 timers run before the loop asks whether it is alive. Node 18 leaves first.
reports:
  - https://github.com/libuv/libuv/pull/3927
code: |
  setImmediate(() => {
    log('immediate');
    setTimeout(() => log('timer'), 1).unref();
    spin(3);
  });
expect:
  order: [immediate, timer]
