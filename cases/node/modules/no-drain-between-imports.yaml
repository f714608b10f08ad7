title: A tick queued by an imported module waits until the importer has run
host: node
spec: [node/tick-after-operation]
why: A graph with no top-level await is evaluated in one go.
module: true
code: |
  import './dependency.mjs';
  log('entry');
files:
  dependency.mjs: |
    process.nextTick(() => log('tick'));
    log('dependency');
expect:
  order: [dependency, entry, tick]
