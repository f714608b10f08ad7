title: Array.fromAsync closes the iterator when the mapper throws, and rejects after awaiting that
host: ecmascript
spec:
  - ecmascript/from-async
  - ecmascript/async-iterator-close
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The iterator's cleanup is over before the caller hears of the failure.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const source = {
    [Symbol.asyncIterator]: () => source,
    next: () => ({ done: false }),
    return() { log('closed'); return {}; },
  };
  Array.fromAsync(source, () => { throw 'rejected'; }).then(null, log);
expect:
  order: [turn 1, closed, turn 2, turn 3, rejected, turn 4]
