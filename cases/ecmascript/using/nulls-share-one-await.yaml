title: Any number of null resources take one job between them
host: ecmascript
spec: [ecmascript/dispose-null, ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The end of the scope must suspend once, so a null resource adds nothing where another one is awaited.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  async function run(first, second) {
    {
      await using a = first, b = second;
    }
    log('after block');
  }
  const real = { [Symbol.asyncDispose]() {} };
each:
  only-nulls: |
    run(null, undefined);
  null-first: |
    run(null, real);
  null-last: |
    run(real, null);
expect:
  order: [turn 1, after block, turn 2]
