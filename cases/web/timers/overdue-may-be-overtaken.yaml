title: An overdue timer may still be overtaken by a later one with a shorter delay
host: web
spec: [html/timer-padding]
why: HTML orders timers by their delays and not by their deadlines, and sets no limit on how long one waits.
code: |
  setTimeout(() => log('overdue'), 5);
  spin(20);
  setTimeout(() => log('new'), 0);
expect:
  oneOf:
    - [overdue, new]
    - [new, overdue]
