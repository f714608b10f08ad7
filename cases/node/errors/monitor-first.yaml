title: uncaughtExceptionMonitor is emitted before uncaughtException
host: node
spec: [node/uncaught-monitor-first, node/uncaught-exception]
why: The order in which the two listeners were added does not matter.
# An event cannot be probed for. Every Node that has this one also has process.report.
needs: [process.report]
code: |
  process.on('uncaughtException', () => log('caught'));
  process.on('uncaughtExceptionMonitor', () => log('monitor'));
  setImmediate(() => { throw new Error('uncaught'); });
expect:
  order: [monitor, caught]
