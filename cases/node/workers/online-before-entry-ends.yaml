title: A worker is online as soon as its entry starts
host: node
spec: [node-io/worker-events, node-io/worker-own-loop]
why: The entry blocks until the parent has heard online, so an event that waited for the entry's end, or for
  its first message, would never come.
reports:
  - https://github.com/oven-sh/bun/pull/41383
unmodelled: The model has no threads.
code: |
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const worker = new (require('worker_threads').Worker)(__dirname + '/worker.cjs', { workerData: gate });
  for (const event of ['online', 'message', 'exit']) worker.on(event, () => log(event));
  worker.on('online', () => { Atomics.store(gate, 0, 1); Atomics.notify(gate, 0); });
files:
  worker.cjs: |
    const { parentPort, workerData: gate } = require('worker_threads');
    Atomics.wait(gate, 0, 0);
    parentPort.postMessage('');
expect:
  order: [online, message, exit]
