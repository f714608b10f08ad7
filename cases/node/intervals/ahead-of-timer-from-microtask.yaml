title: An interval's next round comes before a timer of the same delay that its microtask sets
host: node
spec: [node/interval-rearms-after-callback, node/timer-list-fifo]
why: The interval rejoins the list before the drain. In a browser the microtask would come first.
code: |
  let round = 0;
  const interval = setInterval(() => {
    log('round ' + ++round);
    if (round === 1) Promise.resolve().then(() => setTimeout(() => log('timer'), 2));
    else clearInterval(interval);
  }, 2);
expect:
  order: [round 1, round 2, timer]
