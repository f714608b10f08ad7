title: A rejection that nobody handles yet neither stops nor delays other jobs
host: ecmascript
spec:
  - ecmascript/rejection-tracker
  - ecmascript/then-settled
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The host is only told. A handler that comes two turns late runs one turn after it is added.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const rejected = Promise.reject(new Error('boom'));
  Promise.resolve().then().then(() => rejected.then(null, () => log('handled late')));
expect:
  order: [turn 1, turn 2, turn 3, handled late, turn 4]
