title: A captured rejection becomes an error event after the microtasks
host: node
spec: [node/capture-rejections, node/microtasks-before-new-ticks]
why: The reaction to the listener's promise queues a tick, and the tick emits the error.
needs: [node:events.captureRejectionSymbol]
code: |
  const emitter = new (require('events'))({ captureRejections: true });
  emitter.on('event', async () => { throw new Error('listener'); });
  emitter.on('error', () => log('error'));
  setImmediate(() => log('immediate'));
  emitter.emit('event');
  Promise.resolve().then(() => log('promise'));
  log('returned');
expect:
  order: [returned, promise, error, immediate]
