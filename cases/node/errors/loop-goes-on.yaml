title: After an uncaught exception the rest of the callback is lost, and the loop goes on
host: node
spec: [node/uncaught-exception]
why: The listener runs at once, in place of the crash. Nothing resumes the code that threw.
code: |
  process.on('uncaughtException', () => log('caught'));
  function callback() {
    log('callback');
    setTimeout(() => log('later timer'), 1);
    JSON.parse('not JSON');
    log('rest of callback');
  }
each:
  script: |
    callback();
  tick: |
    process.nextTick(callback);
  microtask:
    spec: [node/throw-in-microtask]
    code: |
      queueMicrotask(callback);
  timer: |
    setTimeout(callback, 1);
  immediate: |
    setImmediate(callback);
  fs: |
    require('fs').stat(__filename, callback);
  message: |
    const { port1, port2 } = new (require('worker_threads').MessageChannel)();
    port2.once('message', callback);
    port1.postMessage('');
expect:
  order: [callback, caught, later timer]
