title: No microtask runs between two ticks
host: node
spec: [node/ticks-before-microtasks, node/tick-fifo]
why: Unlike a timer or an immediate, a tick is not followed by a drain of its own.
code: |
  process.nextTick(() => {
    log('first tick');
    Promise.resolve().then(() => log('promise'));
  });
  process.nextTick(() => log('second tick'));
expect:
  order: [first tick, second tick, promise]
