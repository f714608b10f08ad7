title: After a timer throws, the next timer of its list runs before the thrower's ticks
host: node
spec: [node/throw-skips-drain, node/throw-resumes-phase, node/uncaught-exception, node/drain-between-timers]
why: The phase starts over, and it drains only between two timers of one pass.
reports:
  - https://github.com/nodejs/node/issues/1271
code: |
  process.on('uncaughtException', () => log('caught'));
  setTimeout(() => {
    Promise.resolve().then(() => log('promise'));
    process.nextTick(() => log('tick'));
    throw new Error('uncaught');
  }, 1);
  setTimeout(() => log('same list'), 1);
  setTimeout(() => log('other list'), 2);
  spin(4);
expect:
  order: [caught, same list, tick, promise, other list]
