title: The loop runs while the entry waits at a top-level await
host: node
spec: [node/alive-while-referenced, node/drain-between-timers, node/timer-list-fifo]
why: The module resumes in the drain after its timer, ahead of the next timer.
module: true
code: |
  setTimeout(() => log('earlier timer'), 1);
  await new Promise((resolve) => {
    setTimeout(resolve, 1);
    setTimeout(() => log('later timer'), 1);
    spin(3);
  });
  log('resumed');
expect:
  order: [earlier timer, resumed, later timer]
