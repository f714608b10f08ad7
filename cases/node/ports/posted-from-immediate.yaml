title: A message posted from an immediate arrives after a due timer and before the next immediate
host: node
spec: [node/port-delivers-in-poll, node/phase-order, node/immediate-nested-waits]
why: The next poll phase lies between the two.
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port2.once('message', () => log('message'));
  setImmediate(() => {
    setImmediate(() => log('immediate'));
    port1.postMessage('');
    setTimeout(() => log('timer'), 1);
    spin(3);
  });
expect:
  order: [timer, message, immediate]
