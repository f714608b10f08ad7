title: An events.on iterator keeps the events that are emitted while its consumer is suspended
host: node
spec: [node/events-on-buffers]
why: Its listener stays attached, unlike that of events.once, so both events are there when the consumer resumes.
needs: [node:events.on]
code: |
  const EventEmitter = require('events');
  const emitter = new EventEmitter();
  (async () => {
    for await (const [name] of EventEmitter.on(emitter, 'event')) log(name);
  })();
  emitter.emit('event', 'first');
  emitter.emit('event', 'second');
  log('emitted');
expect:
  order: [emitted, first, second]
