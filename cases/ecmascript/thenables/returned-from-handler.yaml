title: A thenable that a handler returns is called one job later
host: ecmascript
spec: [ecmascript/reaction-job, ecmascript/thenable-job, ecmascript/jobs-in-order]
why: The reaction job is already asynchronous, but it may not call `then` itself.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve()
    .then(() => ({ then(resolve) { log('then called'); resolve(); } }))
    .then(() => log('next link'));
expect:
  order: [turn 1, turn 2, then called, turn 3, next link, turn 4]
