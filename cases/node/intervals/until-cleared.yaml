title: An interval runs until it is cleared, which it may do itself
host: node
spec: [node/interval-repeats, node/timer-clear]
why: A cleared interval is not put back in its list, or is taken out again.
code: |
  process.on('exit', () => log('exit'));
  function clearFrom(schedule) {
    let round = 0;
    const interval = setInterval(() => {
      log('round ' + ++round);
      if (round === 2) schedule(() => clearInterval(interval));
    }, 1);
  }
each:
  own-callback: |
    clearFrom((clear) => clear());
  promise: |
    clearFrom((clear) => Promise.resolve().then(clear));
  immediate:
    spec: [node/phase-order, node/timer-phase-reads-clock-once]
    code: |
      clearFrom(setImmediate);
expect:
  order: [round 1, round 2, exit]
