title: Every message of a worker arrives before its exit, even if the worker ran while the parent was blocked
host: node
spec: [node-io/worker-events, node-io/worker-own-loop, node/port-fifo]
why: The worker's own loop runs its timer while the parent waits. The parent empties the port before it emits
  exit.
unmodelled: The model has no threads.
code: |
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const worker = new (require('worker_threads').Worker)(__dirname + '/worker.cjs', { workerData: gate });
  worker.on('message', (text) => log(text));
  worker.on('exit', () => log('exit'));
  Atomics.wait(gate, 0, 0);
  log('unblocked');
files:
  worker.cjs: |
    const { parentPort, workerData: gate } = require('worker_threads');
    setTimeout(() => {
      parentPort.postMessage('first');
      parentPort.postMessage('second');
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
    }, 1);
expect:
  order: [unblocked, first, second, exit]
