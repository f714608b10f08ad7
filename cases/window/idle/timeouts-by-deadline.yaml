title: An overdue idle callback is not overtaken by a later one with a shorter timeout
host: window
spec: [idle/timeout-order, idle/callback-order]
why: >-
  Unlike timers, these timeouts are ordered by their deadlines. An idle period takes the older callback first
  too.
code: |
  requestIdleCallback(() => log('overdue'), { timeout: 5 });
  spin(10);
  requestIdleCallback(() => log('shorter timeout'), { timeout: 1 });
  spin(5);
expect:
  order: [overdue, shorter timeout]
