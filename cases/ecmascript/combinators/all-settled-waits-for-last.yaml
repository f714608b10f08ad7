title: Promise.allSettled fulfils in the reaction to its last element, which may reject
host: ecmascript
spec:
  - ecmascript/all-settled
  - ecmascript/combinator-input
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: An early rejection does not end it. A version built from `all` and a `then` on each element is one job late.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const slow = Promise.resolve().then(() => { log('slow rejects'); throw new Error('boom'); });
  Promise.allSettled([Promise.reject(), slow, Promise.resolve()]).then(() => log('all settled'));
expect:
  order: [turn 1, slow rejects, turn 2, turn 3, all settled, turn 4]
