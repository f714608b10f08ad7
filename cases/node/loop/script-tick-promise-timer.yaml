title: The script finishes first, then come ticks, promise reactions and timers
host: node
spec: [node/tick-after-operation, node/ticks-before-microtasks]
why: Each is queued in the reverse of the order in which it runs.
code: |
  setTimeout(() => log('timer'), 0);
  Promise.resolve().then(() => log('promise'));
  process.nextTick(() => log('tick'));
  log('script');
expect:
  order: [script, tick, promise, timer]
