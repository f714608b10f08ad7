title: An exception from an executor rejects the promise before the constructor returns
host: ecmascript
spec: [ecmascript/executor, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The exception does not reach the script, and the handler is queued by `then` straight away.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  new Promise(() => { throw new Error('boom'); }).then(null, () => log('rejected'));
  log('script end');
expect:
  order: [script end, turn 1, rejected, turn 2]
