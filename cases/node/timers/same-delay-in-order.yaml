title: Timers and intervals of one delay run in the order in which they were set
host: node
spec: [node/timer-list-fifo]
why: They share one list, which is only ever added to at the end.
code: |
  setTimeout(() => log('first'), 2);
  const interval = setInterval(() => { log('second'); clearInterval(interval); }, 2);
  setTimeout(() => log('third'), 2);
expect:
  order: [first, second, third]
