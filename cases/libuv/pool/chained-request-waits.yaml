title: A request made from a pool callback calls back in a later iteration
host: libuv
spec: [libuv/pool-calls-back-in-poll, libuv/phase-order]
why: The batch of finished requests is taken before any of them calls back.
code: |
  uv.fsStat('.', () => {
    log('first');
    uv.fsStat('.', () => log('second'));
    spin(5);
    const check = uv.check();
    check.start(() => { log('check'); check.stop(); });
  });
  uv.run();
expect:
  order: [first, check, second]
