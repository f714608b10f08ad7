title: A promised interval remembers a round that passed while its consumer was busy
host: node
spec: [node/timer-promises, node/interval-rearms-after-callback, node/timer-list-fifo]
why: The interval's second round precedes the consumer's own timer, so the second value is ready with no turn
  of the loop.
code: |
  const timers = require('timers/promises');
  (async () => {
    const rounds = timers.setInterval(2);
    await rounds.next();
    log('first value');
    await timers.setTimeout(2);
    setImmediate(() => log('immediate'));
    await rounds.next();
    log('second value');
    await rounds.return();
  })();
expect:
  order: [first value, second value, immediate]
