title: A listener removed during an emit is still called by that emit
host: node
spec: [node/emit-copies-listeners]
why: An EventTarget would skip it.
code: |
  const emitter = new (require('events'))();
  const removed = () => log('removed');
  emitter.on('event', () => { log('first'); emitter.removeListener('event', removed); });
  emitter.on('event', removed);
  emitter.emit('event');
  emitter.emit('event');
expect:
  order: [first, removed, first]
