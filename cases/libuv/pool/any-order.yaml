title: Two pool requests may call back in either order
host: libuv
spec: [libuv/pool-any-order]
why: They run on different threads.
code: |
  uv.fsStat('.', () => log('first'));
  uv.fsStat('.', () => log('second'));
  uv.run();
expect:
  oneOf:
    - [first, second]
    - [second, first]
