title: Two streams that are readable in the same poll call back in either order, both before the check handles
host: libuv
spec: [libuv/poll-any-order, libuv/read-in-poll, libuv/phase-order]
why: libuv passes on the kernel's order, which nobody promises.
code: |
  const [near, far] = uv.pipePair();
  near.readStart(() => log('near'));
  far.readStart(() => log('far'));
  near.write('x', () => {});
  far.write('x', () => {});
  uv.check().start(() => log('check'));
  uv.run('nowait');
expect:
  before:
    - [near, check]
    - [far, check]
