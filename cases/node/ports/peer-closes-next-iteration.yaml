title: The other port emits close one iteration after the port that was closed
host: node
spec: [node/port-close, node/close-phase, node/port-delivers-in-poll]
why: It is told only from the first port's close callback, and needs a poll to hear of it.
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port2.on('message', () => {});
  port2.on('close', () => log('other port'));
  port1.on('close', () => {
    log('closed port');
    setImmediate(() => log('immediate'));
  });
  port1.close();
expect:
  order: [closed port, immediate, other port]
