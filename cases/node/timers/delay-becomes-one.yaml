title: A delay that is too small, too large or no number is the same as 1
host: node
spec: [node/timer-delay-coercion, node/timer-list-fifo]
why: The timer joins the 1 ms list, so a zero timer does not overtake a 1 ms timer as it may in a browser.
code: |
  function between(delay) {
    setTimeout(() => log('before'), 1);
    setTimeout(() => log('odd delay'), delay);
    setTimeout(() => log('after'), 1);
  }
each:
  zero: |
    between(0);
  missing: |
    between(undefined);
  negative: |
    between(-5);
  not-a-number: |
    between(NaN);
  below-one: |
    between(0.5);
  overflow: |
    between(2 ** 31);
  infinity: |
    between(Infinity);
expect:
  order: [before, odd delay, after]
