title: Handles that are closed together emit close in reverse order
host: node
spec: [node/close-phase, libuv/close-newest-first]
why: libuv keeps its closing handles on a stack.
code: |
  const { MessageChannel } = require('worker_threads');
  for (const label of ['first', 'second']) {
    const { port1 } = new MessageChannel();
    port1.on('close', () => log(label));
    port1.close();
  }
expect:
  order: [second, first]
