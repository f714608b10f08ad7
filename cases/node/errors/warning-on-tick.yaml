title: A warning is emitted in line with the ticks
host: node
spec: [node/warning-on-tick, node/tick-fifo]
why: process.emitWarning queues one tick, and returns before any listener runs.
code: |
  process.on('warning', () => log('warning'));
  process.nextTick(() => log('earlier tick'));
  process.emitWarning('expected by this case');
  process.nextTick(() => log('later tick'));
  log('returned');
expect:
  order: [returned, earlier tick, warning, later tick]
