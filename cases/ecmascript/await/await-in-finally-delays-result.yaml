title: An await in a finally block holds back the function's result
host: ecmascript
spec: [ecmascript/async-finish, ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The promise settles when the body ends, not at the return or throw statement.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  async function run(work) {
    try {
      return work();
    } finally {
      await 0;
      log('cleanup');
    }
  }
each:
  returns: |
    run(() => 'value').then(() => log('settled'));
  throws: |
    run(() => { throw new Error('boom'); }).then(null, () => log('settled'));
expect:
  order: [turn 1, cleanup, turn 2, settled, turn 3]
