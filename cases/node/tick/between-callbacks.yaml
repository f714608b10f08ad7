title: Ticks and microtasks run between any two callbacks of one phase
host: node
spec: [node/tick-after-operation, node/ticks-before-microtasks]
why: The drain follows each callback, not each phase. The labels count calls, so it does not matter which of
  the two comes first.
code: |
  let calls = 0;
  function callback() {
    const n = ++calls;
    log('callback ' + n);
    Promise.resolve().then(() => log('promise ' + n));
    process.nextTick(() => log('tick ' + n));
  }
each:
  timer-lists:
    spec: [node/drain-between-timers]
    code: |
      setTimeout(callback, 1);
      setTimeout(callback, 2);
      spin(4);
  files: |
    require('fs').stat(__filename, callback);
    require('fs').stat(__filename, callback);
    spin(5);
  messages:
    spec: [node/port-delivers-in-poll]
    code: |
      const { port1, port2 } = new (require('worker_threads').MessageChannel)();
      port2.on('message', callback);
      port1.postMessage('');
      port1.postMessage('');
      port1.close();
  ports:
    spec: [node/port-delivers-in-poll]
    code: |
      const { port1, port2 } = new (require('worker_threads').MessageChannel)();
      for (const port of [port1, port2]) {
        port.once('message', callback);
        port.postMessage('');
      }
  close-events: |
    const { port1, port2 } = new (require('worker_threads').MessageChannel)();
    for (const port of [port1, port2]) {
      port.on('close', callback);
      port.close();
    }
expect:
  order: [callback 1, tick 1, promise 1, callback 2, tick 2, promise 2]
