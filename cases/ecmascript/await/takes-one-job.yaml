title: Awaiting a value or a settled promise takes exactly one job
host: ecmascript
spec: [ecmascript/await, ecmascript/promise-resolve, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: A native promise is not wrapped in another, so an await costs what a `then` costs. Before 2019 it took
  three jobs.
reports:
  - https://github.com/microsoft/TypeScript/issues/31552
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  async function wait(operand) {
    try {
      await operand;
    } catch (error) {}
    log('resumed');
  }
each:
  value: |
    wait(0);
  fulfilled: |
    wait(Promise.resolve());
  rejected: |
    wait(Promise.reject());
expect:
  order: [turn 1, resumed, turn 2]
