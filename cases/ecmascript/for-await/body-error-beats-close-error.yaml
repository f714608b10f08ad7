title: An exception from the body waits for a failing close, and then wins over it
host: ecmascript
spec:
  - ecmascript/async-iterator-close
  - ecmascript/for-await
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The rejection from `return` is awaited and dropped.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const source = {
    [Symbol.asyncIterator]: () => source,
    next: () => ({ done: false }),
    return: () => Promise.reject('close error'),
  };
  (async function () {
    try { for await (const value of source) throw 'body error'; } catch (error) { log(error); }
  })();
expect:
  order: [turn 1, turn 2, body error, turn 3]
