title: From a close event, a timer that is due runs before an immediate
host: node
spec: [node/close-phase, node/phase-order, node/timer-threshold]
why: The check phase of this iteration is over, and the timers phase is next.
code: |
  const { port1 } = new (require('worker_threads').MessageChannel)();
  port1.on('close', () => {
    setImmediate(() => log('immediate'));
    setTimeout(() => log('timer'), 1);
    spin(3);
  });
  port1.close();
expect:
  order: [timer, immediate]
