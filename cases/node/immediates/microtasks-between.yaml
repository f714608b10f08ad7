title: Ticks and microtasks run between two immediates
host: node
spec: [node/drain-between-immediates, node/immediate-fifo, node/ticks-before-microtasks]
why: Node 11 changed this together with timers. Node 10 runs both immediates first.
reports:
  - https://github.com/nodejs/node/issues/22257
code: |
  setImmediate(() => {
    log('first');
    Promise.resolve().then(() => log('promise'));
    process.nextTick(() => log('tick'));
  });
  setImmediate(() => log('second'));
expect:
  order: [first, tick, promise, second]
