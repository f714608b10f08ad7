title: A reply from port2 to port1 waits for the next iteration
host: node
spec: [node/port-drains-queue, node/port-delivers-in-poll, node/immediate-after-io]
why: port1 was made first, so its turn in this poll has passed.
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port1.once('message', () => log('reply'));
  port2.once('message', () => {
    log('request');
    port2.postMessage('');
    setImmediate(() => log('immediate'));
  });
  port1.postMessage('');
expect:
  order: [request, immediate, reply]
