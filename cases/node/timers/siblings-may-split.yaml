title: An immediate may run between two timers of the same delay
host: node
spec: [node/timer-may-be-late, node/timer-list-fifo, node/phase-order]
why: If the clock ticks between the two calls, the second timer can miss the phase in which the first runs.
reports:
  - https://github.com/vercel/next.js/issues/87630
code: |
  setTimeout(() => {
    log('first');
    setImmediate(() => log('immediate'));
  }, 0);
  setTimeout(() => log('second'), 0);
expect:
  oneOf:
    - [first, second, immediate]
    - [first, immediate, second]
