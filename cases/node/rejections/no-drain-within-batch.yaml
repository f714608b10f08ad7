title: No tick or microtask runs between two unhandledRejection events
host: node
spec: [node/rejections-in-one-batch, node/ticks-before-microtasks]
why: One loop emits them all, and the drain resumes afterwards.
code: |
  process.on('unhandledRejection', (reason) => {
    log(reason);
    if (reason !== 'first') return;
    Promise.resolve().then(() => log('promise'));
    process.nextTick(() => log('tick'));
  });
  setImmediate(() => {}); // So that the order does not depend on how the process ends.
  Promise.reject('first');
  Promise.reject('second');
expect:
  order: [first, second, tick, promise]
