title: A shorter timer that is set first runs first
host: node
spec: [node/timer-lists-by-expiry]
why: No stall can make the later, longer timer expire sooner.
code: |
  setTimeout(() => log('short'), 5);
  setTimeout(() => log('long'), 10);
  spin(12);
expect:
  order: [short, long]
