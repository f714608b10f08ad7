title: Timers set in a loop run after the loop, in the order in which they were set
host: web
spec: [html/timer-task, html/timer-order, html/task-source-order]
why: All three callbacks see the last value of the shared counter. Equal delays keep their order.
code: |
  let counter = 0;
  for (const name of ['first', 'second', 'third']) {
    counter++;
    setTimeout(() => log(`${name} sees ${counter}`), 0);
  }
expect:
  order: [first sees 3, second sees 3, third sees 3]
