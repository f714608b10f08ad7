title: A timer that is due can still be cleared by the timer before it
host: node
spec: [node/timer-clear, node/timer-list-fifo]
why: Node takes timers from the list one at a time, and checks each after the drain that precedes it.
code: |
  function clearWith(clear) {
    setTimeout(() => { log('first'); clear(second); }, 1);
    const second = setTimeout(() => log('second'), 1);
    setTimeout(() => log('third'), 1);
    spin(3);
  }
each:
  clear-timeout: |
    clearWith(clearTimeout);
  clear-interval: |
    clearWith(clearInterval);
  close: |
    clearWith((timer) => timer.close());
  from-tick:
    spec: [node/drain-between-timers]
    code: |
      clearWith((timer) => process.nextTick(clearTimeout, timer));
  from-promise:
    spec: [node/drain-between-timers]
    code: |
      clearWith((timer) => Promise.resolve(timer).then(clearTimeout));
expect:
  order: [first, third]
