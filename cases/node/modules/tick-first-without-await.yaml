title: In an ES module with no top-level await, a tick runs before a promise reaction
host: node
spec: [node/module-entry-is-synchronous]
why: Node 26.15 evaluates such an entry synchronously. Node 12 to 24 run the promise first, as Node's
  documentation has promised, so a runtime that fails here differs from Node 26.15 and breaks no promise.
module: true
code: |
  Promise.resolve().then(() => log('promise'));
  process.nextTick(() => log('tick'));
expect:
  order: [tick, promise]
