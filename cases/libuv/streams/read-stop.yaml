title: Data waits while a stream is not reading
host: libuv
spec: [libuv/read-stop, libuv/read-in-poll]
why: It stays in the kernel and is delivered once reading starts again.
code: |
  const [near, far] = uv.pipePair();
  const onRead = (status, text) => log(text);
  far.readStart(onRead);
  near.write('data', () => {});
  far.readStop();
  uv.run('nowait');
  log('stopped');
  far.readStart(onRead);
  uv.run('nowait');
expect:
  order: [stopped, data]
