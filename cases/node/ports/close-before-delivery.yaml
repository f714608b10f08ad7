title: A port closed before its turn drops the messages that were waiting
host: node
spec: [node/port-close-finishes-batch, node/close-phase]
why: Its handle is closed, so the poll never visits it.
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port2.on('message', () => log('message'));
  port2.on('close', () => log('close'));
  port1.postMessage('');
  port2.close();
expect:
  order: [close]
