title: After a timer come I/O callbacks, immediates, close events and then timers again
host: node
spec: [node/phase-order, node/close-phase, node/port-delivers-in-poll, node/timer-phase-reads-clock-once]
why: One callback gives every phase something to do, in the reverse order.
code: |
  const { MessageChannel } = require('worker_threads');
  const open = new MessageChannel(), closing = new MessageChannel();
  open.port2.once('message', () => log('I/O'));
  closing.port1.on('close', () => log('close'));
  setTimeout(() => {
    setTimeout(() => log('timer'), 1);
    closing.port1.close();
    setImmediate(() => log('immediate'));
    open.port1.postMessage('');
    spin(3);
  }, 1);
expect:
  order: [I/O, immediate, close, timer]
