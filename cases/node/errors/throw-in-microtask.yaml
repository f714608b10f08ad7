title: A microtask that throws does not hold up the other microtasks
host: node
spec: [node/throw-in-microtask, node/microtasks-before-new-ticks]
why: The exception is reported from inside the microtask drain, which then carries on.
code: |
  process.on('uncaughtException', () => {
    log('caught');
    process.nextTick(() => log('tick'));
  });
  setImmediate(() => log('immediate'));
  queueMicrotask(() => { throw new Error('uncaught'); });
  queueMicrotask(() => log('microtask'));
expect:
  order: [caught, microtask, tick, immediate]
