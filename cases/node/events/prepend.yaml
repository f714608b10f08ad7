title: A prepended listener runs before those added earlier
host: node
spec: [node/listener-prepend]
why: Each goes to the very front, so the last to be prepended runs first.
code: |
  const emitter = new (require('events'))();
  emitter.on('event', () => log('appended'));
  emitter.prependListener('event', () => log('prepended'));
  emitter.prependOnceListener('event', () => log('prepended once'));
  emitter.emit('event');
expect:
  order: [prepended once, prepended, appended]
