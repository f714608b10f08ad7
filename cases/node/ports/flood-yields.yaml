title: An endless exchange of messages lets immediates and then timers run
host: node
spec: [node/port-batch-limit, node/phase-order]
why: The port stops after 1,000 messages, and the loop goes on with the check phase.
reports:
  - https://github.com/nodejs/node/pull/29315
code: |
  const { port1, port2 } = new (require('worker_threads').MessageChannel)();
  port2.on('message', (n) => {
    if (n === 1) {
      setTimeout(() => log('timer'), 1);
      setImmediate(() => log('immediate'));
      spin(3);
    }
    if (n < 1100) return port1.postMessage(n + 1);
    log('last message');
    port2.close();
  });
  port1.postMessage(1);
expect:
  order: [immediate, timer, last message]
