title: A sync delegate that has no throw is closed, and a TypeError follows one job later
host: ecmascript
spec:
  - ecmascript/from-sync-throw
  - ecmascript/yield-star
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: In earlier editions the wrapper left the iterator open and passed the exception back.
reports:
  - https://github.com/tc39/ecma262/issues/1849
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const inner = {
    [Symbol.iterator]: () => inner,
    next: () => ({ done: false }),
    return() { log('inner closed'); return {}; },
  };
  const generator = (async function* () {
    try { yield* inner; } catch (error) { log(error.name); }
  })();
  generator.next();
  generator.throw(new Error('boom'));
expect:
  order: [turn 1, turn 2, inner closed, turn 3, TypeError, turn 4]
