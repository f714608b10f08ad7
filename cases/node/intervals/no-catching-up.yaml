title: An interval that has missed several periods runs once per iteration
host: node
spec: [node/interval-rearms-after-callback, node/timer-phase-reads-clock-once, node/phase-order]
why: The missed rounds are dropped, not run back to back.
code: |
  let round = 0;
  const interval = setInterval(() => {
    log('round ' + ++round);
    if (round === 1) setImmediate(() => log('immediate'));
    else clearInterval(interval);
  }, 1);
  spin(6);
expect:
  order: [round 1, immediate, round 2]
