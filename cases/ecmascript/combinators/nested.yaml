title: Each level of nested combinators adds one job
host: ecmascript
spec: [ecmascript/all, ecmascript/race, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The outer one reacts to the inner one's promise like to any other element.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.all([Promise.race([Promise.all([1])])]).then(() => log('outermost'));
expect:
  order: [turn 1, turn 2, turn 3, turn 4, outermost, turn 5]
