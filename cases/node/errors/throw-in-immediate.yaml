title: After an immediate throws, the next immediate runs before the thrower's ticks
host: node
spec: [node/throw-skips-drain, node/throw-resumes-phase, node/uncaught-exception]
why: The phase resumes with the rest of its queue, and does not drain before the first of them.
code: |
  process.on('uncaughtException', () => log('caught'));
  setImmediate(() => {
    Promise.resolve().then(() => log('promise'));
    process.nextTick(() => log('tick'));
    throw new Error('uncaught');
  });
  setImmediate(() => log('second'));
expect:
  order: [caught, second, tick, promise]
