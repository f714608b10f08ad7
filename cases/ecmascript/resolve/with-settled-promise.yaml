title: Resolving with a settled promise takes two jobs more than resolving with a value
host: ecmascript
spec:
  - ecmascript/thenable-job
  - ecmascript/then-settled
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: One job calls the promise's `then`, and a second is the reaction that this adds. Copying the state at
  once overtakes other chains.
reports:
  - https://github.com/angular/angular/issues/58078
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const adopt = (inner) => new Promise((resolve) => resolve(inner));
each:
  fulfilled: |
    adopt(Promise.resolve()).then(() => log('adopted'));
  rejected: |
    adopt(Promise.reject()).then(null, () => log('adopted'));
expect:
  order: [turn 1, turn 2, turn 3, adopted, turn 4]
