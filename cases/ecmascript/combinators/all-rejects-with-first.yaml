title: Promise.all rejects in the reaction to its first element to reject
host: ecmascript
spec: [ecmascript/all, ecmascript/combinator-input, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: It waits neither for a pending element nor for one that is earlier in the list and rejects later.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const late = Promise.resolve().then(() => { throw 'late reason'; });
  Promise.all([new Promise(() => {}), late, Promise.reject('early reason')]).then(null, log);
expect:
  order: [turn 1, turn 2, early reason, turn 3]
