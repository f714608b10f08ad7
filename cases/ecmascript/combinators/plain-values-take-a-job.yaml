title: A combinator takes one job over plain values, however many there are
host: ecmascript
spec:
  - ecmascript/combinator-input
  - ecmascript/promise-resolve
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: Each value is wrapped in a promise, and their reactions run side by side in one turn.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const settled = () => log('settled');
each:
  all: |
    Promise.all([1, 2, 3]).then(settled);
  all-settled: |
    Promise.allSettled([1, 2, 3]).then(settled);
  any: |
    Promise.any([1, 2, 3]).then(settled);
  race: |
    Promise.race([1, 2, 3]).then(settled);
expect:
  order: [turn 1, turn 2, settled, turn 3]
