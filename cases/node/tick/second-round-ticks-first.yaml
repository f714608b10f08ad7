title: A later round of ticks also finishes before its microtasks begin
host: node
spec: [node/drain-until-empty, node/ticks-before-microtasks, node/tick-fifo]
why: Every round has the same shape, not only the first after a callback.
code: |
  Promise.resolve().then(() => {
    process.nextTick(() => {
      log('first tick');
      Promise.resolve().then(() => log('promise'));
    });
    process.nextTick(() => log('second tick'));
  });
expect:
  order: [first tick, second tick, promise]
