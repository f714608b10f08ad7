title: A chain of writes gets eight rounds after the poll before the check handles run
host: libuv
spec: [libuv/pending-after-poll, libuv/write-callback-deferred, libuv/pending-phase]
why: The limit keeps a stream that is always writable from starving the loop.
code: |
  const [stream] = uv.pipePair();
  const write = (n) => stream.write('x', () => { log(n); if (n < 9) write(n + 1); });
  const prepare = uv.prepare(), check = uv.check();
  prepare.start(() => { prepare.stop(); write(1); });
  check.start(() => { log('check'); check.stop(); });
  uv.run();
expect:
  order: [1, 2, 3, 4, 5, 6, 7, 8, check, 9]
