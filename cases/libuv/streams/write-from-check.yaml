title: A write made after the poll calls back in the next iteration's pending phase
host: libuv
spec: [libuv/write-callback-deferred, libuv/pending-phase, libuv/phase-order, libuv/timers-end-iteration]
why: The bytes leave at once, but the callback waits behind the timers and comes before the idle handles.
code: |
  const [stream] = uv.pipePair();
  const check = uv.check(), idle = uv.idle();
  check.start(() => {
    check.stop();
    idle.start(() => { log('idle'); idle.stop(); });
    stream.write('x', () => log('written'));
    uv.timer().start(() => log('timer'), 0);
    log('returned');
  });
  uv.timer().close(); // Keeps the first poll from blocking.
  uv.run();
expect:
  order: [returned, timer, written, idle]
