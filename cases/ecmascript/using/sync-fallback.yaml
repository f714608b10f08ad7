title: A sync dispose method under await using takes one job, whatever it returns or throws
host: ecmascript
spec:
  - ecmascript/dispose-sync-fallback
  - ecmascript/dispose-order
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: Its outcome is wrapped in a settled promise. A promise that it returns is ignored.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  async function run(dispose) {
    try {
      await using resource = { [Symbol.dispose]: dispose };
    } catch (error) {}
    log('after block');
  }
each:
  returns-pending-promise: |
    run(() => new Promise(() => {}));
  throws: |
    run(() => { throw new Error('boom'); });
expect:
  order: [turn 1, after block, turn 2]
