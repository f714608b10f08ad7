title: Rejections are reported in the order in which they happened
host: node
spec: [node/rejections-in-one-batch]
why: The order in which the promises were made plays no part.
code: |
  process.on('unhandledRejection', (reason) => log(reason));
  let rejectOlder;
  new Promise((resolve, reject) => { rejectOlder = reject; });
  Promise.reject('newer promise');
  rejectOlder('older promise');
expect:
  order: [newer promise, older promise]
