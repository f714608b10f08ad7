title: A child with no pipes emits exit and close from one callback
host: node
spec: [node-io/child-exit-is-callback, node-io/child-close-last, node/ticks-before-microtasks]
why: There is no stream to wait for, so not even a tick comes between them.
unmodelled: The model has no child processes.
code: |
  const child = require('child_process').spawn(process.execPath, ['--version'], { stdio: 'ignore' });
  child.on('close', () => log('close'));
  child.on('exit', () => {
    log('exit');
    Promise.resolve().then(() => log('promise'));
    process.nextTick(() => log('tick'));
  });
expect:
  order: [exit, close, tick, promise]
