title: A loop that beforeExit has revived runs due timers first
host: node
spec: [node/timers-before-first-poll, node/before-exit, node/timer-threshold]
why: It is a new run of the loop, with its own opening timers phase.
code: |
  process.once('beforeExit', () => {
    setImmediate(() => log('immediate'));
    setTimeout(() => log('timer'), 1);
    spin(3);
  });
expect:
  order: [timer, immediate]
