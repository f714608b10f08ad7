title: What an imported module queues waits until the importer has run
host: node
spec: [node/module-entry-is-microtask, node/no-drain-in-nested-call]
why: A graph with no top-level await is evaluated in one go.
module: true
code: |
  import './dependency.mjs';
  log('entry');
files:
  dependency.mjs: |
    process.nextTick(() => log('tick'));
    Promise.resolve().then(() => log('promise'));
    log('dependency');
expect:
  order: [dependency, entry, promise, tick]
