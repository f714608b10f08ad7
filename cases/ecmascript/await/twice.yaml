title: Two stacked awaits take two jobs
host: ecmascript
spec: [ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The outer await suspends again, although the inner one gave it a plain value.
reports:
  - https://github.com/babel/babel/issues/13947
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function () {
    await await 'value';
    log('resumed');
  })();
expect:
  order: [turn 1, turn 2, resumed, turn 3]
