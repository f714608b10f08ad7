title: An interval's next round comes after a timer of the same delay that its callback sets
host: node
spec: [node/interval-rearms-after-callback, node/timer-list-fifo]
why: The interval rejoins the list only when its callback has returned.
code: |
  let round = 0;
  const interval = setInterval(() => {
    log('round ' + ++round);
    if (round === 1) setTimeout(() => log('timer'), 2);
    else clearInterval(interval);
  }, 2);
expect:
  order: [round 1, timer, round 2]
