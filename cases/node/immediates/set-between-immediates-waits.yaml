title: An immediate set by a tick between two immediates waits for the next iteration
host: node
spec: [node/immediate-nested-waits, node/immediate-fifo, node/phase-order, node/timer-threshold]
why: The check phase took its queue when it began. The due timer marks the end of the iteration.
code: |
  setImmediate(() => process.nextTick(() => {
    setImmediate(() => log('new immediate'));
    setTimeout(() => log('timer'), 1);
    spin(3);
  }));
  setImmediate(() => log('second'));
expect:
  order: [second, timer, new immediate]
