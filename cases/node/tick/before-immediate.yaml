title: Ticks and promise reactions run before an immediate that was set earlier
host: node
spec: [node/tick-after-operation, node/ticks-before-microtasks]
why: Despite the names, the next tick is sooner than immediately.
reports:
  - https://github.com/petkaantonov/bluebird/issues/1370
code: |
  setImmediate(() => log('immediate'));
  process.nextTick(() => log('tick'));
  Promise.resolve().then(() => log('promise'));
expect:
  order: [tick, promise, immediate]
