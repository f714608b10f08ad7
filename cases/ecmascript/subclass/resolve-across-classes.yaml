title: Promise.resolve wraps a promise of another class, which takes two more jobs
host: ecmascript
spec:
  - ecmascript/promise-resolve
  - ecmascript/thenable-job
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: Only an exact match of the constructor returns the argument. Being an instance is not enough.
needs: [Symbol.species]
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  class Sub extends Promise {}
each:
  subclass-to-base: |
    Promise.resolve(Sub.resolve()).then(() => log('reaction'));
  base-to-subclass: |
    Sub.resolve(Promise.resolve()).then(() => log('reaction'));
expect:
  order: [turn 1, turn 2, turn 3, reaction, turn 4]
