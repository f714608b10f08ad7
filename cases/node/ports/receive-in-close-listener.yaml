title: receiveMessageOnPort finds nothing on a port that is emitting close
host: node
spec: [node/port-receive-sync, node/port-close]
why: A listener that collects what is left when its port closes meets an empty queue, and the process goes on.
origin: hunt on Node.js 26.15.1, host node, seed 2, program 79
code: |
  const { MessageChannel, receiveMessageOnPort } = require('worker_threads');
  const { port1, port2 } = new MessageChannel();
  port2.on('message', () => log('message'));
  port2.on('close', () => log('left over: ' + receiveMessageOnPort(port2)));
  port1.close();
expect:
  order: ['left over: undefined']
