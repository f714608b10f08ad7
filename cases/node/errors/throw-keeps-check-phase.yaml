title: The immediates behind one that throws still run in the same iteration
host: node
spec: [node/throw-resumes-phase, node/uncaught-exception, node/immediate-nested-waits, node/timer-threshold]
why: They come before a due timer, and are not mixed with the immediates of the next iteration.
code: |
  process.on('uncaughtException', () => log('caught'));
  setImmediate(() => {
    setImmediate(() => log('next iteration'));
    setTimeout(() => log('timer'), 1);
    spin(3);
    throw new Error('uncaught');
  });
  setImmediate(() => log('second'));
expect:
  order: [caught, second, timer, next iteration]
