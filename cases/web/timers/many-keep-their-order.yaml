title: A hundred timers with one delay keep their order
host: web
spec: [html/timer-order, html/task-source-order]
why: A heap or a sort that is keyed on the deadline alone keeps a few equal timers in order and shuffles many.
code: |
  let next = 0;
  for (let i = 0; i < 100; i++)
    setTimeout(() => {
      if (i !== next++) log('out of turn');
    }, 1);
  setTimeout(() => log(`${next} ran`), 1);
expect:
  order: [100 ran]
