title: An unreferenced port does not keep the loop alive for a message that is waiting
host: node
spec: [node/port-ref, node/unreferenced-work-is-dropped]
why: Without the loop there is no poll to deliver it.
code: |
  process.on('exit', () => log('exit'));
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port2.on('message', () => log('message'));
  port2.unref();
  port1.postMessage('');
expect:
  order: [exit]
