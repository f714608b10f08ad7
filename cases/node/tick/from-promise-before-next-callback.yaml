title: A tick that only a microtask queued still runs before the next callback
host: node
spec: [node/drain-until-empty]
why: The callback leaves the tick queue empty, so it has to be looked at again after the microtasks.
code: |
  const first = () => { Promise.resolve().then(() => process.nextTick(() => log('tick'))); };
  const second = () => log('next callback');
each:
  timers:
    spec: [node/drain-between-timers, node/timer-list-fifo]
    code: |
      setTimeout(first, 1);
      setTimeout(second, 1);
      spin(3);
  immediates:
    spec: [node/drain-between-immediates, node/immediate-fifo]
    code: |
      setImmediate(first);
      setImmediate(second);
  messages:
    spec: [node/port-delivers-in-poll, node/port-fifo]
    code: |
      const { port1, port2 } = new (require('worker_threads').MessageChannel)();
      port2.on('message', (n) => (n === 1 ? first() : second()));
      port1.postMessage(1);
      port1.postMessage(2);
      port1.close();
expect:
  order: [tick, next callback]
