title: An idle period ends within 50 ms, and no later than the next timer is due
host: window
spec: [html/idle-deadline]
why: >-
  The deadline is worked out anew at each reading, so a timer that the callback sets shortens it. The case
  allows 2 ms for a coarse clock.
unmodelled: The log depends on a reading of the clock.
code: |
  requestIdleCallback((deadline) => {
    log(deadline.timeRemaining() <= 52 ? 'within 50 ms' : 'beyond 50 ms');
    setTimeout(() => {}, 5);
    log(deadline.timeRemaining() <= 7 ? 'ends by the timer' : 'outlasts the timer');
  });
expect:
  order: [within 50 ms, ends by the timer]
