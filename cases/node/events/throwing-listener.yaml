title: A listener that throws ends the emit
host: node
spec: [node/emit-is-synchronous]
why: The exception goes to the caller of emit, and the later listeners are not called.
code: |
  const emitter = new (require('events'))();
  emitter.on('event', () => { log('first'); throw new Error('listener'); });
  emitter.on('event', () => log('second'));
  try {
    emitter.emit('event');
  } catch (error) {
    log('caught');
  }
expect:
  order: [first, caught]
