title: An interval that its own microtask clears does not run again
host: web
spec: [html/interval-rearm, html/timer-clear, html/checkpoint-after-callback]
why: >-
  The checkpoint follows the callback at once. The stall makes the next tick overdue for a host that counts
  from the start of this one.
code: |
  let ticks = 0;
  const id = setInterval(() => {
    log('tick');
    if (++ticks === 1) spin(10);
    Promise.resolve().then(() => {
      clearInterval(id);
      setTimeout(() => setTimeout(() => log('end'), 5), 5);
    });
  }, 5);
expect:
  order: [tick, end]
