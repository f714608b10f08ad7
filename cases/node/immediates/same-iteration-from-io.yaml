title: An immediate set from an I/O callback joins the check phase of that same iteration
host: node
spec: [node/immediate-after-io, node/immediate-fifo, node/immediate-nested-waits, node/port-delivers-in-poll]
why: It runs ahead of one that an older immediate sets for the next iteration.
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  setImmediate(() => {
    log('older');
    setImmediate(() => log('next iteration'));
  });
  port2.once('message', () => setImmediate(() => log('from I/O')));
  port1.postMessage('');
expect:
  order: [older, from I/O, next iteration]
