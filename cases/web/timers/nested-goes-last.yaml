title: A timer set by a timer runs after the timers of that delay that were already set
host: web
spec: [html/timer-order, html/task-source-order]
why: The nested timer started last, so it waits for its parent's sibling.
code: |
  setTimeout(() => {
    setTimeout(() => log('nested'), 0);
    log('first');
  }, 0);
  setTimeout(() => log('second'), 0);
expect:
  order: [first, second, nested]
