title: An object whose then is not callable fulfils the promise with no job
host: ecmascript
spec:
  - ecmascript/then-lookup
  - ecmascript/resolve-value
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: Only a callable `then` makes a thenable.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve({ then: 'later' }).then(() => log('fulfilled'));
expect:
  order: [turn 1, fulfilled, turn 2]
