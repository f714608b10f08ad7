title: The other port gets its messages and then close
host: node
spec: [node/port-close, node/port-fifo]
why: The news of the closing travels through the same queue as the messages.
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port2.on('close', () => log('close'));
  port2.on('message', (text) => log(text));
  port1.postMessage('first');
  port1.postMessage('second');
  port1.close();
expect:
  order: [first, second, close]
