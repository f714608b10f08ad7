title: An exception from an EventTarget listener is raised in a tick, after the dispatch
host: node
spec: [node/event-target-error-on-tick, node/tick-fifo, node/uncaught-exception]
why: A browser reports it before the next listener. Node lets the dispatch and the earlier ticks finish first.
code: |
  process.on('uncaughtException', () => log('caught'));
  process.nextTick(() => log('earlier tick'));
  const target = new EventTarget();
  target.addEventListener('event', () => { throw new Error('listener'); });
  target.addEventListener('event', () => log('second listener'));
  target.dispatchEvent(new Event('event'));
  log('returned');
expect:
  order: [second listener, returned, earlier tick, caught]
