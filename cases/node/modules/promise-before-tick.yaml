title: In an ES module with a top-level await, a promise reaction runs before a tick that was queued earlier
host: node
spec: [node/module-entry-is-microtask]
why: The module starts inside a microtask, even the part before its await. In a CommonJS file the tick comes
  first.
module: true
code: |
  process.nextTick(() => log('tick'));
  Promise.resolve().then(() => log('promise'));
  await null;
expect:
  order: [promise, tick]
