title: An idle period ends within 50 ms
host: window
spec: [html/idle-deadline]
why: >-
  The limit keeps the page responsive to input that arrives meanwhile. The case allows 2 ms for a coarse
  clock.
unmodelled: The model has no idle deadlines.
code: |
  requestIdleCallback((deadline) =>
    log(deadline.timeRemaining() <= 52 ? 'within 50 ms' : 'beyond 50 ms'),
  );
expect:
  order: [within 50 ms]
