title: An error event with no listener is thrown at once
host: node
spec: [node/error-event-throws]
why: It is not put off to a tick, so a listener added on the next line is too late.
code: |
  const emitter = new (require('events'))();
  try {
    emitter.emit('error', new Error('nobody listens'));
    emitter.on('error', () => log('listener'));
  } catch (error) {
    log('thrown');
  }
expect:
  order: [thrown]
