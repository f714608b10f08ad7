title: An interval goes on after its callback throws
host: node
spec: [node/interval-rearms-after-callback, node/uncaught-exception, node/timer-list-fifo]
why: It rejoins its list while the exception unwinds, and so is ahead of a timer that the listener sets.
code: |
  process.on('uncaughtException', () => {
    log('caught');
    setTimeout(() => log('timer'), 1);
  });
  let round = 0;
  const interval = setInterval(() => {
    log('round ' + ++round);
    if (round === 1) throw new Error('uncaught');
    clearInterval(interval);
  }, 1);
expect:
  order: [round 1, caught, round 2, timer]
