title: Promise.race of nothing never settles
host: ecmascript
spec: [ecmascript/race, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: Unlike the other combinators, it has no step for running out of elements.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.race([]).then(() => log('fulfilled'), () => log('rejected'));
expect:
  order: [turn 1, turn 2, turn 3]
