title: A tick queued by a tick still runs before a waiting promise reaction
host: node
spec: [node/tick-drains-fully, node/ticks-before-microtasks]
why: Microtasks start only when the tick queue is empty.
code: |
  Promise.resolve().then(() => log('promise'));
  process.nextTick(() => {
    log('tick');
    process.nextTick(() => log('nested tick'));
  });
expect:
  order: [tick, nested tick, promise]
