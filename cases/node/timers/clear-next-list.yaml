title: A microtask can clear the only timer of the list that is about to run
host: node
spec: [node/timer-clear, node/drain-between-timers, node/timer-lists-by-expiry]
why: Node has already picked that list when it drains. The lists behind it must not be lost with it.
code: |
  setTimeout(() => { log('first'); Promise.resolve().then(() => clearTimeout(second)); }, 1);
  const second = setTimeout(() => log('second'), 2);
  setTimeout(() => log('third'), 3);
  spin(5);
expect:
  order: [first, third]
