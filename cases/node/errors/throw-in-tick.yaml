title: A tick that throws leaves the other ticks and the microtasks until after the next callback
host: node
spec:
  - node/throw-skips-drain
  - node/throw-resumes-phase
  - node/uncaught-exception
  - node/drain-between-immediates
why: The exception ends the drain, and the next immediate runs before there is another.
reports:
  - https://github.com/vercel/next.js/pull/86018
code: |
  process.on('uncaughtException', () => log('caught'));
  setImmediate(() => {
    process.nextTick(() => { throw new Error('uncaught'); });
    process.nextTick(() => log('tick'));
    Promise.resolve().then(() => log('promise'));
  });
  setImmediate(() => log('second immediate'));
expect:
  order: [caught, second immediate, tick, promise]
