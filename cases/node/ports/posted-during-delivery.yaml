title: A message posted to a port during its delivery arrives before the loop goes on
host: node
spec: [node/port-drains-queue, node/port-delivers-in-poll]
why: The port reads its queue until it is empty. An immediate set by an immediate would have to wait.
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port2.on('message', (text) => {
    log(text);
    if (text === 'second') return port2.close();
    setImmediate(() => log('immediate'));
    port1.postMessage('second');
  });
  port1.postMessage('first');
expect:
  order: [first, second, immediate]
