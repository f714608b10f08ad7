title: Array.fromAsync rejects without closing the iterator when a step of it is rejected
host: ecmascript
spec: [ecmascript/from-async, ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: An iterator that fails has ended by itself. Only a failure of the mapper, or of the array, closes it.
origin: hunt on Node.js 26.15.1, host node, seed 2, program 165
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const source = {
    [Symbol.asyncIterator]: () => source,
    next: () => Promise.reject('rejected'),
    return() { log('closed'); return {}; },
  };
  Array.fromAsync(source).then(null, log);
expect:
  order: [turn 1, turn 2, rejected, turn 3]
