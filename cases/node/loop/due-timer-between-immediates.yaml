title: From an immediate, a timer that is due runs before another immediate
host: node
spec: [node/immediate-nested-waits, node/phase-order, node/timer-threshold]
why: The new immediate belongs to the next iteration, and a timers phase lies in between. A chain of
  immediates cannot starve timers.
code: |
  setImmediate(() => {
    setImmediate(() => log('immediate'));
    setTimeout(() => log('timer'), 1);
    spin(3);
  });
expect:
  order: [timer, immediate]
