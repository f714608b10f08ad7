title: A rejection that gets its handler before the queues are empty is not reported
host: node
spec: [node/unhandled-rejection]
why: Any tick or microtask of the same drain is early enough.
code: |
  process.on('unhandledRejection', () => log('unhandled'));
  process.on('rejectionHandled', () => log('handled late'));
  setImmediate(() => log('immediate'));
  const rejected = Promise.reject(new Error('rejected'));
  const handle = () => rejected.catch(() => log('caught'));
each:
  tick: |
    process.nextTick(handle);
  promise: |
    Promise.resolve().then(handle);
  tick-from-promise:
    spec: [node/rejections-after-drain]
    code: |
      Promise.resolve().then(() => process.nextTick(handle));
expect:
  order: [caught, immediate]
