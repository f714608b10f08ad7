title: Only the end of a chain is reported, and so after a promise that was rejected later
host: node
spec: [node/unhandled-rejection, node/rejections-in-one-batch]
why: then counts as handling its promise. The rejection reaches the derived promise a microtask later.
code: |
  process.on('unhandledRejection', (reason) => log(reason));
  Promise.reject('chained').then(() => {});
  Promise.reject('lone');
expect:
  order: [lone, chained]
