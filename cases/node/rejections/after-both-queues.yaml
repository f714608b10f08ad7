title: unhandledRejection comes after all ticks and microtasks, and before the loop goes on
host: node
spec: [node/rejections-after-drain, node/unhandled-rejection, node/drain-until-empty]
why: Node waits until neither queue can add a handler any more.
code: |
  process.on('unhandledRejection', () => log('unhandled'));
  setImmediate(() => log('immediate'));
  Promise.reject(new Error('rejected'));
  Promise.resolve().then(() => {
    log('promise');
    process.nextTick(() => log('tick'));
  });
expect:
  order: [promise, tick, unhandled, immediate]
