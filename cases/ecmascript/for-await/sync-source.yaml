title: Each step of for await over a sync iterable takes two jobs, and unwraps a promise
host: ecmascript
spec:
  - ecmascript/for-await
  - ecmascript/from-sync-value
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: One job unwraps the value and one is the loop's await. The step that finds the end costs the same.
reports:
  - https://github.com/babel/babel/issues/13811
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5, 6, 7].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function () {
    for await (const value of [Promise.resolve('promised'), 'plain']) log(value);
    log('loop end');
  })();
expect:
  order: [turn 1, turn 2, promised, turn 3, turn 4, plain, turn 5, turn 6, loop end, turn 7]
