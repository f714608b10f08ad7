title: After process.exit, not even a microtask of an exit listener runs
host: node
spec: [node/explicit-exit]
why: The listeners are called from inside process.exit, so the stack never empties.
code: |
  process.on('exit', () => {
    Promise.resolve().then(() => log('promise'));
    log('exit');
  });
  process.exit(0);
expect:
  order: [exit]
