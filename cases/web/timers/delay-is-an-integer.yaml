title: A delay is converted to a 32-bit integer
host: web
spec: [webidl/integer-conversion, html/timer-order, html/task-source-order]
why: >-
  The timer keeps its place between two of 5 ms only if its delay became exactly 5. The timers are set once
  the clock has moved, where adding text to the time goes wrong.
code: |
  function between(delay) {
    setTimeout(() => {
      setTimeout(() => log('5 ms before'), 5);
      setTimeout(() => log('converted'), delay);
      setTimeout(() => log('5 ms after'), 5);
    }, 5);
  }
each:
  fraction: between(5.9);
  text: between('5');
  object: |
    between({ valueOf: () => 5 });
  wrapping: between(2 ** 32 + 5);
expect:
  order: [5 ms before, converted, 5 ms after]
