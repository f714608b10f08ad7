title: A child that cannot start emits error from a tick, no exit, and close once its pipes have closed
host: node
spec: [node-io/child-start-on-tick, node-io/child-close-last, node/close-phase, node/ticks-before-microtasks]
why: The pipes are handles, and close no sooner than the close phase.
unmodelled: The model has no child processes.
code: |
  const child = require('child_process').spawn(__dirname + '/no-such-program');
  for (const event of ['spawn', 'error', 'exit', 'close']) child.on(event, () => log(event));
  setImmediate(() => log('immediate'));
  Promise.resolve().then(() => log('promise'));
  process.nextTick(() => log('tick'));
expect:
  order: [error, tick, promise, immediate, close]
