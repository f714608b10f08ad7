title: Leaving a loop takes no job if there is no result of return to await
host: ecmascript
spec:
  - ecmascript/async-iterator-close
  - ecmascript/for-await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: That is so when the async iterator has no such method, and when the call throws.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const source = { [Symbol.asyncIterator]: () => source, next: () => ({ done: false }) };
  async function leave() {
    try { for await (const value of source) break; } catch (error) {}
    log('after loop');
  }
each:
  no-method: |
    leave();
  method-throws: |
    source.return = () => { throw new Error('boom'); };
    leave();
expect:
  order: [turn 1, after loop, turn 2]
