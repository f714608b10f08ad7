title: The finally of a subclass wraps a native promise from its callback, which takes two more jobs
host: ecmascript
spec:
  - ecmascript/finally
  - ecmascript/promise-resolve
  - ecmascript/thenable-job
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The result is converted with the species constructor, not with Promise.
needs: [Symbol.species, Promise.prototype.finally]
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5, 6, 7].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  class Sub extends Promise {}
  Sub.resolve().finally(() => Promise.resolve()).then(() => log('passed on'));
expect:
  order: [turn 1, turn 2, turn 3, turn 4, turn 5, turn 6, passed on, turn 7]
