title: A shutdown calls back after the writes before it
host: libuv
spec: [libuv/shutdown-after-writes, libuv/write-order]
why: The stream is shut down only once its write queue is empty.
code: |
  const [stream] = uv.pipePair();
  stream.write('a', () => log('first write'));
  stream.write('b', () => log('second write'));
  stream.shutdown(() => log('shutdown'));
  uv.run();
expect:
  order: [first write, second write, shutdown]
