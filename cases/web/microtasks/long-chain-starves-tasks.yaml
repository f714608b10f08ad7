title: A checkpoint has no limit on how many microtasks it runs
host: web
spec: [html/checkpoint-drains, html/timer-task]
why: >-
  A host that yields to its timers after some number of microtasks, such as 1,000 or 1,024, lets the overdue
  timer in.
code: |
  setTimeout(() => log('timer'), 0);
  spin(5);
  let left = 1100;
  function step() {
    if (--left > 0) queueMicrotask(step);
    else log('chain end');
  }
  step();
expect:
  order: [chain end, timer]
