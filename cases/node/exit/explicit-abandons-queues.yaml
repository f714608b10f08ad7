title: process.exit emits exit at once and abandons everything that is queued
host: node
spec: [node/explicit-exit]
why: It does not return, and there is no drain and no beforeExit.
code: |
  process.on('beforeExit', () => log('beforeExit'));
  process.on('exit', () => log('exit'));
  function quit() {
    setImmediate(() => log('immediate'));
    process.nextTick(() => log('tick'));
    Promise.resolve().then(() => log('promise'));
    process.exit(0);
    log('returned');
  }
each:
  script: |
    quit();
  tick: |
    process.nextTick(quit);
  promise: |
    Promise.resolve().then(quit);
  timer: |
    setTimeout(quit, 1);
expect:
  order: [exit]
