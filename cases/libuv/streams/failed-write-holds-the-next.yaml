title: After a write has failed, the writes behind it fail one round at a time
host: libuv
spec: [libuv/write-after-failure, libuv/write-order, libuv/pending-phase, libuv/phase-order]
why: The second write is tried as the first calls back, and the third only in the next round. Writes that succeed
  would all call back before the idle handle.
code: |
  const [near, far] = uv.pipePair();
  far.close();
  for (const label of ['first', 'second', 'third']) near.write('x', () => log(label));
  const idle = uv.idle();
  idle.start(() => { log('idle'); idle.stop(); });
  uv.run();
expect:
  order: [first, second, idle, third]
