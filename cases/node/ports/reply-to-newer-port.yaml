title: A reply from port1 to port2 arrives in the same poll
host: node
spec: [node/port-drains-queue, node/port-delivers-in-poll]
why: port2 was made second, so its turn is still to come.
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port2.once('message', () => log('reply'));
  port1.once('message', () => {
    log('request');
    setImmediate(() => log('immediate'));
    port1.postMessage('');
  });
  port2.postMessage('');
expect:
  order: [request, reply, immediate]
