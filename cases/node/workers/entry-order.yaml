title: After a worker's entry, ticks precede promise reactions, and an immediate precedes even a due timer
host: node
spec: [node-io/worker-entry-drain, node/ticks-before-microtasks, node/immediate-after-io]
why: The entry runs from the poll phase, on a message from the parent. On the main thread the timer would come
  first.
reports:
  - https://github.com/oven-sh/bun/pull/43366
unmodelled: The model has no threads.
code: |
  new (require('worker_threads').Worker)(__dirname + '/worker.cjs').on('message', (label) => log(label));
files:
  worker.cjs: |
    const report = (label) => require('worker_threads').parentPort.postMessage(label);
    setTimeout(report, 1, 'timer');
    setImmediate(report, 'immediate');
    Promise.resolve('promise').then(report);
    process.nextTick(report, 'tick');
    for (const until = Date.now() + 3; Date.now() < until; );
expect:
  order: [tick, promise, immediate, timer]
