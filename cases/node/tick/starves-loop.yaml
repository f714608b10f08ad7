title: A long chain of ticks or microtasks keeps a due timer waiting to its end
host: node
spec: [node/tick-after-operation]
why: There is no limit on depth after which the loop gets a turn.
code: |
  setTimeout(() => log('timer'), 1);
  spin(3);
  function chain(queue, left = 1100) {
    if (left === 0) log('chain ends');
    else queue(() => chain(queue, left - 1));
  }
each:
  ticks:
    spec: [node/tick-drains-fully]
    code: |
      chain((next) => process.nextTick(next));
  promises:
    spec: [node/drain-until-empty]
    code: |
      chain((next) => Promise.resolve().then(next));
expect:
  order: [chain ends, timer]
