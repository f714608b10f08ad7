title: Awaiting a thenable that calls back with a promise takes four jobs
host: ecmascript
spec: [ecmascript/await, ecmascript/thenable-job, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The shortcut for native promises is only for the operand. One that arrives later is adopted like any thenable.
origin: hunt on WebKit 2.50.6, host window, seed 2, program 329
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4, 5].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function () {
    await { then(resolve) { resolve(Promise.resolve()); } };
    log('resumed');
  })();
expect:
  order: [turn 1, turn 2, turn 3, turn 4, resumed, turn 5]
