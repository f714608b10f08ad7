title: In the once and nowait modes, even a timer that was due beforehand runs last
host: libuv
spec: [libuv/timers-before-loop, libuv/timers-end-iteration]
why: Only the default mode opens with timers. Before 1.45 every mode did.
reports:
  - https://github.com/libuv/libuv/pull/3927
code: |
  uv.timer().start(() => log('timer'), 0);
  uv.check().start(() => log('check'));
  uv.idle().start(() => {});
each:
  once:
    spec: [libuv/run-once]
    code: |
      uv.run('once');
  nowait:
    spec: [libuv/run-nowait]
    code: |
      uv.run('nowait');
expect:
  order: [check, timer]
