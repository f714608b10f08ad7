title: Promise.try calls its callback at once, and adds no job to its outcome
host: ecmascript
spec: [ecmascript/promise-try, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: That is what sets it apart from `Promise.resolve().then(callback)`.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const settled = () => log('settled');
each:
  returns: |
    Promise.try(log, 'callback').then(settled);
    log('script end');
  throws: |
    Promise.try(() => { log('callback'); throw new Error('boom'); }).then(null, settled);
    log('script end');
expect:
  order: [callback, script end, turn 1, settled, turn 2]
