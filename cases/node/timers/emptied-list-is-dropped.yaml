title: A list that clearing has emptied leaves no early expiry behind
host: node
spec: [node/timer-lists-by-expiry, node/timer-clear]
why: The list goes with its last timer, and the next timer of that delay starts a new one.
code: |
  const old = setTimeout(() => log('old'), 10);
  spin(12);
  clearTimeout(old);
  setTimeout(() => log('short'), 5);
  setTimeout(() => log('long'), 10);
  spin(12);
expect:
  order: [short, long]
