title: receiveMessageOnPort takes a message ahead of the loop
host: node
spec: [node/port-receive-sync, node/port-fifo]
why: The listener gets only what is left.
needs: [node:worker_threads.receiveMessageOnPort]
code: |
  const { MessageChannel, receiveMessageOnPort } = require('worker_threads');
  const { port1, port2 } = new MessageChannel();
  port2.once('message', (text) => log('event ' + text));
  port1.postMessage('first');
  port1.postMessage('second');
  log('taken ' + receiveMessageOnPort(port2).message);
expect:
  order: [taken first, event second]
