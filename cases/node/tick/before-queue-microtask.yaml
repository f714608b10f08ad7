title: queueMicrotask queues behind ticks and in line with promise reactions
host: node
spec: [node/ticks-before-microtasks, node/one-microtask-queue]
why: It is not another name for process.nextTick, and has no queue of its own.
code: |
  Promise.resolve().then(() => log('first promise'));
  queueMicrotask(() => log('microtask'));
  Promise.resolve().then(() => log('second promise'));
  process.nextTick(() => log('tick'));
expect:
  order: [tick, first promise, microtask, second promise]
