title: A throw reaches the delegate with no await, and its result is awaited once
host: ecmascript
spec:
  - ecmascript/yield-star
  - ecmascript/yield-continues
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: If the delegate ends normally, so does the `yield*`.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const inner = {
    [Symbol.asyncIterator]: () => inner,
    next: () => ({ done: false }),
    throw() { log('inner throw'); return { done: true }; },
  };
  const generator = (async function* () {
    yield* inner;
    log('outer goes on');
  })();
  generator.next();
  generator.throw(new Error('boom'));
expect:
  order: [turn 1, inner throw, turn 2, outer goes on, turn 3]
