title: An active handle, a request or a closing handle keeps the loop alive until it has called back
host: libuv
spec: [libuv/alive, libuv/run-default]
why: These are the three things that uv_loop_alive counts. Requests and closing handles count even when the
  handle is unreferenced.
code: |
  const callback = () => log('callback');
  function run() {
    log(uv.alive() ? 'alive' : 'dead');
    log(uv.run() ? 'alive' : 'dead');
  }
each:
  timer: |
    uv.timer().start(callback, 5);
    run();
  pool-request: |
    uv.fsStat('.', callback);
    run();
  write-request: |
    const [stream] = uv.pipePair();
    stream.unref();
    stream.write('x', callback);
    run();
  connect-request: |
    const tcp = uv.tcp();
    tcp.unref();
    tcp.connectRefused(callback);
    run();
  closing-handle: |
    const idle = uv.idle();
    idle.unref();
    idle.close(callback);
    run();
expect:
  order: [alive, callback, dead]
