title: A once listener does not hear an event that it emits itself
host: node
spec: [node/listener-once, node/emit-is-synchronous]
why: It is removed before it is called, not after.
code: |
  const emitter = new (require('events'))();
  emitter.once('event', (name) => { log('once ' + name); emitter.emit('event', 'inner'); });
  emitter.on('event', (name) => log('on ' + name));
  emitter.emit('event', 'outer');
expect:
  order: [once outer, on inner, on outer]
