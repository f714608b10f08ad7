title: Each port delivers all its messages in one go, the older port first
host: node
spec: [node/port-drains-queue, node/port-fifo]
why: Node keeps no common queue, so the order of posting across ports is lost.
code: |
  const { MessageChannel } = require('worker_threads');
  const older = new MessageChannel(), newer = new MessageChannel();
  for (const { port2 } of [older, newer]) port2.on('message', (text) => log(text));
  for (const n of [1, 2]) {
    newer.port1.postMessage('newer ' + n);
    older.port1.postMessage('older ' + n);
  }
  for (const { port1 } of [older, newer]) port1.close();
expect:
  order: [older 1, older 2, newer 1, newer 2]
