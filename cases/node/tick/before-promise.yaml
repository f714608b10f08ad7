title: A tick runs before a promise reaction that was queued earlier
host: node
spec: [node/ticks-before-microtasks]
why: After a CommonJS script, Node drains its own tick queue first and the microtask queue second.
code: |
  Promise.resolve().then(() => log('promise'));
  process.nextTick(() => log('tick'));
expect:
  order: [tick, promise]
