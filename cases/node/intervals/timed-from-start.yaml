title: An interval's period counts from the start of its callback
host: node
spec: [node/interval-rearms-after-callback, node/timer-lists-by-expiry, node/timer-starts-at-call]
why: The callback uses up the whole period, so the next round is due before a shorter timer set at its end.
code: |
  let round = 0;
  const interval = setInterval(() => {
    log('round ' + ++round);
    if (round === 2) return clearInterval(interval);
    spin(12);
    setTimeout(() => log('timer'), 5);
  }, 10);
expect:
  order: [round 1, round 2, timer]
