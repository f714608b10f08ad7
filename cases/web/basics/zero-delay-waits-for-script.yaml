title: A timer with no delay waits for the script to end
host: web
spec: [html/timer-task, html/task-runs-to-completion]
why: >-
  The timer is long overdue when the script ends, but its callback is a task, and a task cannot interrupt
  another.
code: |
  setTimeout(() => log('timer'), 0);
  spin(20);
  log('script end');
expect:
  order: [script end, timer]
