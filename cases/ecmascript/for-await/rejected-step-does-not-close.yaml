title: A loop does not close an async iterator whose next rejects
host: ecmascript
spec: [ecmascript/for-await, ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The iterator failed by itself, so the exception comes out with no call to `return` and no further job.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const source = {
    [Symbol.asyncIterator]: () => source,
    next: () => Promise.reject('caught'),
    return: () => log('closed'),
  };
  (async function () {
    try { for await (const value of source) log('body'); } catch (error) { log(error); }
  })();
expect:
  order: [turn 1, caught, turn 2]
