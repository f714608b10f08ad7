title: An event emitted by a listener overtakes the outer event
host: node
spec: [node/emit-is-synchronous]
why: Events are calls and not a queue, so the second listener hears the inner event first.
code: |
  const emitter = new (require('events'))();
  emitter.on('event', (name) => { if (name === 'outer') emitter.emit('event', 'inner'); });
  emitter.on('event', (name) => log(name));
  emitter.emit('event', 'outer');
expect:
  order: [inner, outer]
