title: uv_stop before uv_run cancels that run and no other
host: libuv
spec: [libuv/stop-before-iteration]
why: The run sees the request on entry, runs nothing, and clears it.
code: |
  uv.timer().start(() => log('timer'), 0);
  uv.stop();
  uv.run();
  log('returned');
  uv.run();
expect:
  order: [returned, timer]
