title: A reader gets the data before EOF, and EOF lets the loop end
host: libuv
spec: [libuv/read-in-poll, libuv/shutdown-after-writes, libuv/alive]
why: EOF stops the stream from reading, so nothing is left active.
code: |
  const [near, far] = uv.pipePair();
  far.readStart((status, text) => log(status || text));
  near.write('data', () => {});
  near.shutdown(() => {});
  uv.run();
  log('returned');
expect:
  order: [data, EOF, returned]
