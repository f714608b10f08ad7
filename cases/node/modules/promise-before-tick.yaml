title: In an ES module, a promise reaction runs before a tick that was queued earlier
host: node
spec: [node/module-entry-is-microtask]
why: The same two lines in a CommonJS file give the opposite order.
module: true
code: |
  process.nextTick(() => log('tick'));
  Promise.resolve().then(() => log('promise'));
expect:
  order: [promise, tick]
