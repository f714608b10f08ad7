title: A timer runs before one that was set later with a longer delay
host: web
spec: [html/timer-order, html/task-source-order]
why: This holds however late the loop gets to them. Here all are overdue at once.
code: |
  setTimeout(() => log('0 ms'), 0);
  setTimeout(() => log('1 ms'), 1);
  setTimeout(() => log('2 ms'), 2);
  setTimeout(() => log('10 ms'), 10);
  spin(15);
expect:
  order: [0 ms, 1 ms, 2 ms, 10 ms]
