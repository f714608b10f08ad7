title: Ticks and microtasks run between two timers that are due together
host: node
spec: [node/drain-between-timers, node/timer-list-fifo, node/ticks-before-microtasks]
why: Node 11 brought this in line with browsers. Node 10 runs both timers first.
reports:
  - https://github.com/nodejs/node/issues/22257
code: |
  setTimeout(() => {
    log('first');
    Promise.resolve().then(() => log('promise'));
    process.nextTick(() => log('tick'));
  }, 1);
  setTimeout(() => log('second'), 1);
  spin(3);
expect:
  order: [first, tick, promise, second]
