title: Work scheduled by a beforeExit listener runs, and beforeExit is emitted again
host: node
spec: [node/before-exit, node/alive-while-referenced]
why: The loop is run anew for as long as a listener leaves it alive.
code: |
  const work = () => log('work');
  process.on('beforeExit', () => log('beforeExit'));
  process.on('exit', () => log('exit'));
each:
  timer: |
    process.once('beforeExit', () => setTimeout(work, 1));
  immediate: |
    process.once('beforeExit', () => setImmediate(work));
  fs: |
    process.once('beforeExit', () => require('fs').stat(__filename, work));
  closing-port:
    spec: [node/close-phase]
    code: |
      const { port1 } = new (require('worker_threads').MessageChannel)();
      port1.on('close', work);
      process.once('beforeExit', () => port1.close());
expect:
  order: [beforeExit, work, beforeExit, exit]
