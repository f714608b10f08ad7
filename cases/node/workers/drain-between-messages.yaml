title: Ticks and microtasks run between two messages from a worker
host: node
spec: [node/port-delivers-in-poll, node/port-fifo, node/ticks-before-microtasks]
why: The worker stays until it is told to go, so both messages come through the poll.
unmodelled: The model has no threads.
code: |
  const worker = new (require('worker_threads').Worker)(__dirname + '/worker.cjs');
  worker.on('message', (n) => {
    log('message ' + n);
    Promise.resolve().then(() => log('promise ' + n));
    process.nextTick(() => log('tick ' + n));
    if (n === 2) worker.postMessage('go');
  });
files:
  worker.cjs: |
    const { parentPort } = require('worker_threads');
    parentPort.once('message', () => parentPort.close());
    parentPort.postMessage(1);
    parentPort.postMessage(2);
expect:
  order: [message 1, tick 1, promise 1, message 2, tick 2, promise 2]
