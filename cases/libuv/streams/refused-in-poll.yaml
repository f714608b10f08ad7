title: A refused loopback connection is reported from the poll, not from the pending phase
host: libuv
spec: [libuv/connect-refused, libuv/phase-order]
why: Tutorials give this as the example of a pending callback. On Linux connect reports progress, and the
  refusal comes as an ordinary event.
code: |
  uv.tcp().connectRefused((status) => log(status));
  log('returned');
  const prepare = uv.prepare();
  prepare.start(() => { log('prepare'); prepare.stop(); });
  uv.run();
expect:
  order: [returned, prepare, ECONNREFUSED]
