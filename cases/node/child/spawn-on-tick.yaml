title: spawn is emitted in line with the ticks
host: node
spec: [node-io/child-start-on-tick, node/tick-fifo, node/ticks-before-microtasks]
why: The child has already been started when the call returns. Only the event is deferred.
# An event cannot be probed for. spawn came in the same Node releases as this module.
needs: [node:diagnostics_channel]
unmodelled: The model has no child processes.
code: |
  Promise.resolve().then(() => log('promise'));
  const child = require('child_process').spawn(process.execPath, ['--version'], { stdio: 'ignore' });
  child.on('spawn', () => log('spawn'));
  process.nextTick(() => log('tick'));
  log('returned');
expect:
  order: [returned, spawn, tick, promise]
