title: Returning a fulfilled promise from a handler delays the next link by two jobs
host: ecmascript
spec:
  - ecmascript/reaction-job
  - ecmascript/thenable-job
  - ecmascript/then-settled
  - ecmascript/jobs-in-order
why: The derived promise is resolved with it like with any thenable.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve().then(() => Promise.resolve()).then(() => log('next link'));
expect:
  order: [turn 1, turn 2, turn 3, turn 4, next link, turn 5]
