title: The once and nowait modes run one iteration and say whether there is more to do
host: libuv
spec: [libuv/watcher-every-iteration, libuv/alive]
why: The result tells an embedder whether to call uv_run again.
code: |
  function runTwice(mode) {
    let rounds = 0;
    const idle = uv.idle(), check = uv.check();
    idle.start(() => log('idle'));
    check.start(() => { if (++rounds === 2) { idle.stop(); check.stop(); } });
    log(uv.run(mode) ? 'more' : 'done');
    log(uv.run(mode) ? 'more' : 'done');
  }
each:
  once:
    spec: [libuv/run-once]
    code: |
      runTwice('once');
  nowait:
    spec: [libuv/run-nowait]
    code: |
      runTwice('nowait');
expect:
  order: [idle, more, idle, done]
