title: Every kind of I/O calls back from the poll, so a check handle that it starts runs before a timer that
  it starts
host: libuv
spec: [libuv/phase-order, libuv/timers-end-iteration]
why: This is the rule behind Node's "setImmediate before setTimeout inside an I/O callback".
code: |
  function callback() {
    log('callback');
    uv.timer().start(() => log('timer'), 0);
    const check = uv.check();
    check.start(() => { log('check'); check.stop(); });
  }
each:
  async:
    spec: [libuv/async-wakes-poll]
    code: |
      const wake = uv.async(() => { callback(); wake.close(); });
      wake.send();
      uv.run();
  signal:
    spec: [libuv/signal-callback]
    code: |
      const signal = uv.signal();
      signal.start(() => { callback(); signal.close(); }, 'SIGUSR2');
      uv.kill('SIGUSR2');
      uv.run();
  read:
    spec: [libuv/read-in-poll]
    code: |
      const [near, far] = uv.pipePair();
      far.readStart(() => { callback(); far.close(); });
      near.write('x', () => {});
      uv.run();
  pool:
    spec: [libuv/pool-calls-back-in-poll]
    code: |
      uv.fsStat('.', callback);
      uv.run();
  connect:
    spec: [libuv/connect-refused]
    code: |
      uv.tcp().connectRefused(callback);
      uv.run();
expect:
  order: [callback, check, timer]
