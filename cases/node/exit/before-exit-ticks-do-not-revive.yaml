title: Ticks and microtasks queued by beforeExit run after all its listeners, and do not bring it back
host: node
spec: [node/before-exit-drains, node/before-exit, node/ticks-before-microtasks]
why: They are drained as part of the event, which leaves the loop as dead as it was.
code: |
  process.on('beforeExit', () => {
    log('first listener');
    Promise.resolve().then(() => log('promise'));
    process.nextTick(() => log('tick'));
  });
  process.on('beforeExit', () => log('second listener'));
  process.on('exit', () => log('exit'));
expect:
  order: [first listener, second listener, tick, promise, exit]
