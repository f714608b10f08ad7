title: A list runs all its due timers, even past another list's earlier deadline
host: node
spec: [node/timer-list-runs-all-due, node/timer-lists-by-expiry]
why: The lists are ordered by their oldest timers. Sorting every timer by deadline would put the 20 ms one second.
reports:
  - https://github.com/nodejs/node/issues/37226
code: |
  setTimeout(() => log('due at 10'), 10);
  setTimeout(() => log('due at 20'), 20);
  spin(25);
  setTimeout(() => log('due at 35'), 10);
  spin(12);
expect:
  order: [due at 10, due at 35, due at 20]
