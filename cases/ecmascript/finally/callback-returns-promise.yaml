title: A settled promise from a finally callback costs no more jobs than a plain value
host: ecmascript
spec:
  - ecmascript/finally
  - ecmascript/promise-resolve
  - ecmascript/thenable-job
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The result is converted as by Promise.resolve, so a native promise is used as it is.
reports:
  - https://github.com/bikeshaving/crank/pull/379
needs: [Promise.prototype.finally]
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
each:
  fulfilled: |
    Promise.resolve().finally(() => Promise.resolve()).then(() => log('settled'));
  rejected: |
    Promise.resolve().finally(() => Promise.reject()).then(null, () => log('settled'));
expect:
  order: [turn 1, turn 2, turn 3, turn 4, settled, turn 5]
