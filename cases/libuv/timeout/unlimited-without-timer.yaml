title: Prepare and check handles do not limit the poll, and a timer does until it is stopped
host: libuv
spec: [libuv/timeout-nearest-timer]
why: Only idle handles make the loop spin. Even an unreferenced timer bounds the wait.
code: |
  const report = () => log(uv.backendTimeout() === -1 ? 'unlimited' : 'limited');
  uv.prepare().start(() => {});
  uv.check().start(() => {});
  uv.run('nowait');
  report();
  const timer = uv.timer();
  timer.start(() => {}, 1000);
  timer.unref();
  report();
  timer.stop();
  report();
expect:
  order: [unlimited, limited, unlimited]
