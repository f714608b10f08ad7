title: Code that awaits one event misses another that is emitted in the same batch of ticks
host: node
spec: [node/events-once-promise, node/ticks-before-microtasks]
why: It resumes in a microtask, which comes only after both ticks.
needs: [node:events.once]
code: |
  const EventEmitter = require('events');
  const emitter = new EventEmitter();
  (async () => {
    await EventEmitter.once(emitter, 'first');
    log('resumed');
    await EventEmitter.once(emitter, 'second');
    log('heard second');
  })();
  for (const name of ['first', 'second']) {
    process.nextTick(() => { emitter.emit(name); log(name + ' emitted'); });
  }
expect:
  order: [first emitted, second emitted, resumed]
