title: A timeout of twice an interval's delay has no order against its second tick
host: web
spec: [html/interval-rearm, html/timer-order, html/timer-padding]
why: >-
  On paper both are due at 20 ms. The second tick is a later timer with a shorter delay, so real and fake
  clocks may disagree and both be right.
reports:
  - https://github.com/jestjs/jest/issues/10115
code: |
  let ticks = 0;
  const id = setInterval(() => {
    log(`tick ${++ticks}`);
    if (ticks === 2) clearInterval(id);
  }, 10);
  setTimeout(() => log('timeout'), 20);
expect:
  before:
    - [tick 1, tick 2]
    - [tick 1, timeout]
