title: A stream that is stopped by an earlier callback of the same poll does not call back
host: libuv
spec: [libuv/read-stop, libuv/poll-any-order]
why: The kernel has already reported both. Whichever comes first silences the other.
code: |
  const [near, far] = uv.pipePair();
  near.readStart(() => { log('near'); far.readStop(); });
  far.readStart(() => { log('far'); near.readStop(); });
  near.write('x', () => {});
  far.write('x', () => {});
  uv.run('nowait');
expect:
  oneOf:
    - [near]
    - [far]
