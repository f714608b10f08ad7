title: A list keeps the expiry of a timer that was cleared from its head
host: node
spec: [node/timer-list-runs-all-due, node/timer-lists-by-expiry, node/timer-clear]
why: Clearing does not sort the lists again, so the 10 ms list still comes first.
code: |
  const old = setTimeout(() => log('old'), 10);
  spin(12);
  setTimeout(() => log('short'), 5);
  setTimeout(() => log('long'), 10);
  clearTimeout(old);
  spin(12);
expect:
  order: [long, short]
