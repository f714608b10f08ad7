title: Messages arrive in order, after the sender's ticks and microtasks
host: node
spec: [node/port-fifo, node/port-delivers-in-poll]
why: Delivery needs a turn of the loop, even within one thread.
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port2.on('message', (text) => log(text));
  port1.postMessage('first');
  port1.postMessage('second');
  port1.close();
  Promise.resolve().then(() => log('promise'));
  process.nextTick(() => log('tick'));
expect:
  order: [tick, promise, first, second]
