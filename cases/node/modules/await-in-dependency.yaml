title: A top-level await in a dependency puts the entry's promise reactions before its ticks
host: node
spec: [node/module-entry-is-microtask, node/microtasks-before-new-ticks]
why: The entry has no await of its own, but runs from the microtask in which its dependency finishes.
module: true
code: |
  import './dependency.mjs';
  process.nextTick(() => log('tick'));
  Promise.resolve().then(() => log('promise'));
files:
  dependency.mjs: |
    await null;
expect:
  order: [promise, tick]
