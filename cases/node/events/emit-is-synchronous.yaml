title: emit calls its listeners in order before it returns
host: node
spec: [node/emit-is-synchronous]
why: An EventEmitter has nothing to do with the event loop.
code: |
  const emitter = new (require('events'))();
  emitter.on('event', () => log('first'));
  emitter.on('event', () => log('second'));
  emitter.emit('event');
  log('returned');
expect:
  order: [first, second, returned]
