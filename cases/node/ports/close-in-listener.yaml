title: A port closed by its own listener delivers the rest of its queue afterwards
host: node
spec: [node/port-close-finishes-batch, node/port-fifo, node/close-phase]
why: The next message comes after the listener has returned, never from inside the call of close.
reports:
  - https://github.com/oven-sh/bun/pull/39841
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port2.on('close', () => log('close'));
  port2.on('message', (text) => {
    log(text + ' starts');
    if (text === 'first') port2.close();
    log(text + ' ends');
  });
  port1.postMessage('first');
  port1.postMessage('second');
expect:
  order: [first starts, first ends, second starts, second ends, close]
