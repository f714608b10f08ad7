title: A rejection made by an unhandledRejection listener is reported after another drain
host: node
spec: [node/rejections-in-one-batch, node/rejections-after-drain]
why: It gets the same chance of a handler as any other, and still comes before the loop goes on.
code: |
  process.on('unhandledRejection', (reason) => {
    log(reason);
    if (reason !== 'first') return;
    Promise.reject('second');
    process.nextTick(() => log('tick'));
  });
  setImmediate(() => log('immediate'));
  Promise.reject('first');
expect:
  order: [first, tick, second, immediate]
