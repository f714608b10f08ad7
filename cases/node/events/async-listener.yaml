title: emit does not wait for an async listener
host: node
spec: [node/emit-is-synchronous]
why: The listener's promise is ignored, and no microtask runs before the next listener.
code: |
  const emitter = new (require('events'))();
  emitter.on('event', async () => { log('first starts'); await null; log('first ends'); });
  emitter.on('event', () => log('second'));
  emitter.emit('event');
  log('returned');
expect:
  order: [first starts, second, returned, first ends]
