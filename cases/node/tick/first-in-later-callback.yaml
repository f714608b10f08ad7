title: Ticks come first in later callbacks too, not only in the one that first uses them
host: node
spec: [node/tick-after-operation, node/ticks-before-microtasks]
why: A runtime that sets up its tick queue on first use can behave differently before and after.
reports:
  - https://github.com/oven-sh/bun/pull/33366
code: |
  function twice(schedule, n = 1) {
    schedule(() => {
      Promise.resolve().then(() => log('promise ' + n));
      process.nextTick(() => log('tick ' + n));
      if (n === 1) twice(schedule, 2);
    });
  }
each:
  timer: |
    twice((callback) => setTimeout(callback, 1));
  immediate: |
    twice(setImmediate);
  fs: |
    twice((callback) => require('fs').access(__filename, callback));
expect:
  order: [tick 1, promise 1, tick 2, promise 2]
