title: rejectionHandled comes before the unhandledRejection of the same batch
host: node
spec: [node/handled-before-unhandled, node/rejection-handled]
why: That holds even though the new rejection happened before the old one got its handler.
code: |
  process.on('unhandledRejection', (reason) => log(reason + ' unhandled'));
  process.on('rejectionHandled', () => log('old handled'));
  const old = Promise.reject('old');
  setImmediate(() => {
    Promise.reject('new');
    old.catch(() => {});
  });
expect:
  order: [old unhandled, old handled, new unhandled]
