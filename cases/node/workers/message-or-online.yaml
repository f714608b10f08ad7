title: A short-lived worker's message may arrive before or after online
host: node
spec: [node-io/worker-ports-race, node-io/worker-events]
why: The two travel through different ports. If the worker has already ended when the parent next polls, the
  port with the message is emptied first.
unmodelled: The model has no threads.
code: |
  const worker = new (require('worker_threads').Worker)(__dirname + '/worker.cjs');
  for (const event of ['online', 'message', 'exit']) worker.on(event, () => log(event));
files:
  worker.cjs: |
    require('worker_threads').parentPort.postMessage('');
expect:
  oneOf:
    - [online, message, exit]
    - [message, online, exit]
