title: Deeply nested timers are not slowed to 4 ms
host: node
spec: [node/timer-list-fifo, node/timer-lists-by-expiry, node/timer-list-runs-all-due]
why: A browser would raise both delays to 4 ms at this depth, and so keep the order of the calls. In Node the
  last timer joins the first one's list.
code: |
  function nest(depth) {
    if (depth > 0) return setTimeout(nest, 1, depth - 1);
    setImmediate(() => {
      setTimeout(() => log('first 1 ms'), 1);
      setTimeout(() => log('3 ms'), 3);
      setTimeout(() => log('second 1 ms'), 1);
      spin(3);
    });
  }
  nest(6);
expect:
  order: [first 1 ms, second 1 ms, 3 ms]
