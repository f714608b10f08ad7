title: process.exit in an exit listener skips the other listeners
host: node
spec: [node/explicit-exit, node/exit-is-last]
why: The event is not emitted a second time, and the first emit never continues.
code: |
  process.on('exit', () => {
    log('first listener');
    process.exit(0);
  });
  process.on('exit', () => log('second listener'));
expect:
  order: [first listener]
