title: An idle period ends no later than the next timer is due, even one that its callback sets
host: window
spec: [html/idle-deadline]
why: >-
  The standard works the deadline out anew at each reading. Chromium and Firefox, the browsers that have
  idle callbacks, agree against it and keep the deadline that the period began with. The case tries up to
  five periods, since a short one shows nothing.
unmodelled: The model has no idle deadlines.
code: |
  let tries = 5;
  requestIdleCallback(function check(deadline) {
    if (deadline.timeRemaining() < 15 && --tries > 0) return requestIdleCallback(check);
    setTimeout(() => {}, 5);
    log(deadline.timeRemaining() <= 7 ? 'ends by the timer' : 'outlasts the timer');
  });
expect:
  order: [ends by the timer]
