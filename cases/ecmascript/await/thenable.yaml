title: Awaiting a thenable takes two jobs
host: ecmascript
spec: [ecmascript/await, ecmascript/thenable-job, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: One job calls `then`, and the function resumes in a second, even if the thenable calls back at once.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function () {
    await { then(resolve) { log('then called'); resolve(); } };
    log('resumed');
  })();
  log('script end');
expect:
  order: [script end, turn 1, then called, turn 2, resumed, turn 3]
