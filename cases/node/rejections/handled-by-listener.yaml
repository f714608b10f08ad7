title: A handler added by the unhandledRejection listener itself gives rejectionHandled in the same drain
host: node
spec: [node/rejection-handled, node/rejections-after-drain]
why: The promise counts as reported before the listener is called.
code: |
  process.on('unhandledRejection', (reason, promise) => {
    log('unhandled');
    promise.catch(() => log('caught'));
  });
  process.on('rejectionHandled', () => log('handled late'));
  setImmediate(() => log('immediate'));
  Promise.reject(new Error('rejected'));
expect:
  order: [unhandled, caught, handled late, immediate]
