title: A loop and an async generator take turns, at two jobs a value
host: ecmascript
spec:
  - ecmascript/for-await
  - ecmascript/yield-awaits
  - ecmascript/generator-next
  - ecmascript/generator-complete-step
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The generator never runs ahead of the body. Its end needs no await, so the loop ends one job later.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  async function* generate() {
    log('generator starts');
    yield 'body';
    log('generator ends');
  }
  (async function () {
    for await (const value of generate()) log(value);
    log('loop end');
  })();
expect:
  order: [generator starts, turn 1, turn 2, body, generator ends, turn 3, loop end, turn 4]
