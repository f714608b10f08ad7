title: A listener added from newListener goes ahead of the one being added
host: node
spec: [node/listener-meta-events]
why: newListener is emitted before the list changes.
code: |
  const emitter = new (require('events'))();
  emitter.once('newListener', () => emitter.on('event', () => log('inserted')));
  emitter.on('event', () => log('original'));
  emitter.emit('event');
expect:
  order: [inserted, original]
