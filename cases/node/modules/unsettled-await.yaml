title: A top-level await does not keep the loop alive
host: node
spec: [node/unsettled-top-level-await, node/before-exit]
why: The loop runs dry while the module waits. Here beforeExit comes to the rescue, or the process would end
  with code 13.
module: true
code: |
  await new Promise((resolve) => {
    process.once('beforeExit', () => { log('beforeExit'); resolve(); });
  });
  log('resumed');
expect:
  order: [beforeExit, resumed]
