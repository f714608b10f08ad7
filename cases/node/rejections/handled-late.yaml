title: A handler added by the very next callback is too late, and gives rejectionHandled after its reaction
host: node
spec: [node/rejection-handled, node/rejections-after-drain, node/drain-between-immediates]
why: The rejection was reported between the two immediates, although both run in one turn of the loop.
code: |
  process.on('unhandledRejection', () => log('unhandled'));
  process.on('rejectionHandled', () => log('handled late'));
  let rejected;
  setImmediate(() => { rejected = Promise.reject(new Error('rejected')); });
  setImmediate(() => rejected.catch(() => log('caught')));
expect:
  order: [unhandled, caught, handled late]
