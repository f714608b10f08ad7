title: A tick that throws after the entry script lets a due timer overtake the other ticks
host: node
spec: [node/throw-skips-drain, node/uncaught-exception, node/timers-before-first-poll]
why: The drain is not taken up again. The next one follows the timer.
code: |
  process.on('uncaughtException', () => log('caught'));
  process.nextTick(() => { throw new Error('uncaught'); });
  process.nextTick(() => log('tick'));
  setTimeout(() => log('timer'), 1);
  spin(3);
expect:
  order: [caught, timer, tick]
