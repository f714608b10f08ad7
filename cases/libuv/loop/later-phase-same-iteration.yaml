title: A handle started for a later phase runs in the same iteration
host: libuv
spec: [libuv/phase-order, libuv/run-nowait]
why: Each phase looks at its handles when it begins, not when the iteration does.
code: |
  const idle = uv.idle(), prepare = uv.prepare(), check = uv.check();
  const onCheck = () => { log('check'); check.close(() => log('close')); };
  const onPrepare = () => { log('prepare'); check.start(onCheck); };
  idle.start(() => { log('idle'); prepare.start(onPrepare); });
  uv.run('nowait');
  log('returned');
expect:
  order: [idle, prepare, check, close, returned]
