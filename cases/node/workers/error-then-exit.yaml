title: A worker that throws emits error and then exit
host: node
spec: [node-io/worker-error-then-exit]
why: The exception ends the worker and not the process, and the worker's timer never runs.
unmodelled: The model has no threads.
code: |
  const worker = new (require('worker_threads').Worker)(__dirname + '/worker.cjs');
  for (const event of ['message', 'error', 'exit']) worker.on(event, () => log(event));
files:
  worker.cjs: |
    setTimeout(() => require('worker_threads').parentPort.postMessage(''), 1);
    throw new Error('uncaught');
expect:
  order: [error, exit]
