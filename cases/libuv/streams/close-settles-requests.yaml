title: A closed stream's requests call back in the close phase, just before its close callback
host: libuv
spec: [libuv/close-settles-requests, libuv/phase-order]
why: The write had already gone out, so it succeeds. The shutdown had not, so it is cancelled.
code: |
  const [stream] = uv.pipePair();
  stream.write('x', (status) => log('write ' + status));
  stream.shutdown((status) => log('shutdown ' + status));
  stream.close(() => log('closed'));
  uv.check().start(() => log('check'));
  uv.run('nowait');
expect:
  order: [check, write 0, shutdown ECANCELED, closed]
