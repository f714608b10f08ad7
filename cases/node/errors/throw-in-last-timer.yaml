title: The ticks of a last timer that throws still run before the loop moves on
host: node
spec: [node/throw-resumes-phase, node/uncaught-exception, node/tick-after-operation]
why: The phase starts over, finds no timer, and ends with its usual drain.
code: |
  process.on('uncaughtException', () => log('caught'));
  setTimeout(() => {
    setImmediate(() => log('immediate'));
    process.nextTick(() => log('tick'));
    throw new Error('uncaught');
  }, 1);
expect:
  order: [caught, tick, immediate]
