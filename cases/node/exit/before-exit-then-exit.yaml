title: When the last callback has run, beforeExit is emitted and then exit
host: node
spec: [node/before-exit, node/exit-is-last, node/alive-while-referenced]
why: The timer keeps the loop alive until it has run.
code: |
  process.on('exit', () => log('exit'));
  process.on('beforeExit', () => log('beforeExit'));
  setTimeout(() => log('timer'), 2);
expect:
  order: [timer, beforeExit, exit]
