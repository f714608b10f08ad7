title: With no listener, an unhandled rejection becomes an uncaught exception once the queues are empty
host: node
spec: [node/rejection-becomes-exception, node/rejections-after-drain, node/uncaught-exception]
why: This is the default since Node 15. Earlier versions only print a warning.
code: |
  process.on('uncaughtException', (error, origin) => log('caught ' + origin));
  setImmediate(() => log('immediate'));
  Promise.reject(new Error('rejected'));
  process.nextTick(() => log('tick'));
expect:
  order: [tick, caught unhandledRejection, immediate]
