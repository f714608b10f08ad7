title: Delays that differ only in their fractions are one delay
host: node
spec: [node/timer-delay-coercion, node/timer-list-fifo]
why: Both timers join the 2 ms list. Rounding, or keeping the fraction, would swap them.
code: |
  setTimeout(() => log('2.9'), 2.9);
  setTimeout(() => log('2.1'), 2.1);
expect:
  order: [2.9, 2.1]
