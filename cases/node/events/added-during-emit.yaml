title: A listener added during an emit waits for the next
host: node
spec: [node/emit-copies-listeners]
why: emit works on the list as it was at the start.
code: |
  const emitter = new (require('events'))();
  emitter.once('event', () => emitter.on('event', (name) => log(name)));
  emitter.once('event', (name) => log(name));
  emitter.emit('event', 'first emit');
  log('returned');
  emitter.emit('event', 'second emit');
expect:
  order: [first emit, returned, second emit]
