title: A handle closed from an immediate emits close in the same iteration
host: node
spec: [node/close-phase, node/phase-order, node/immediate-fifo, node/immediate-nested-waits]
why: The close phase follows the remaining immediates, and precedes those of the next iteration.
code: |
  const { port1 } = new (require('worker_threads').MessageChannel)();
  port1.on('close', () => log('close'));
  setImmediate(() => {
    setImmediate(() => log('next iteration'));
    port1.close();
  });
  setImmediate(() => log('same iteration'));
expect:
  order: [same iteration, close, next iteration]
