title: A timer's microtask can clear the next timer, though that is already due
host: web
spec: [html/checkpoint-after-callback, html/timer-clear, html/timer-order]
why: >-
  The checkpoint comes between the two tasks, and the second looks at whether it was cleared only when it
  runs.
code: |
  setTimeout(() => {
    log('first timer');
    Promise.resolve().then(() => clearTimeout(doomed));
  }, 5);
  const doomed = setTimeout(() => log('cleared timer'), 5);
  setTimeout(() => log('last timer'), 5);
  spin(10);
expect:
  order: [first timer, last timer]
