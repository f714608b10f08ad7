title: A message waits for the port's first listener
host: node
spec: [node/port-waits-for-listener, node/port-delivers-in-poll]
why: It is neither dropped by the polls that pass nor delivered from the call that adds the listener.
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port1.postMessage('');
  setImmediate(() => {
    port2.once('message', () => log('message'));
    log('listening');
  });
expect:
  order: [listening, message]
