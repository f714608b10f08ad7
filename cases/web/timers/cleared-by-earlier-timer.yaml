title: A timer can clear another that fell due with it
host: web
spec: [html/timer-clear, html/timer-order]
why: A host that collects the due timers and then calls them all still runs the cleared one.
code: |
  setTimeout(() => {
    log('first timer');
    clearTimeout(doomed);
  }, 0);
  const doomed = setTimeout(() => log('cleared timer'), 0);
  setTimeout(() => log('last timer'), 0);
  spin(5);
expect:
  order: [first timer, last timer]
