title: A thenable that a handler returns is called even if nothing uses the promise of then
host: ecmascript
spec: [ecmascript/reaction-job, ecmascript/thenable-job, ecmascript/jobs-in-order]
why: The promise is resolved all the same. A thenable that starts its work in `then`, as query builders do, depends on it.
origin: hunt on Firefox 153.9.0esr, host window, seed 2, program 1383
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.resolve().then(() => ({ then() { log('then called'); } }));
  log('script end');
expect:
  order: [script end, turn 1, turn 2, then called, turn 3]
