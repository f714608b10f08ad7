title: A return does not interrupt a generator that is awaiting
host: ecmascript
spec:
  - ecmascript/generator-queue
  - ecmascript/generator-return
  - ecmascript/yield-return-awaits
  - ecmascript/jobs-in-order
why: It waits in the queue until the generator reaches a yield and has answered the earlier request.
code: |
  const generator = (async function* () {
    try {
      await 0;
      log('resumed');
      yield;
    } finally {
      log('cleanup');
    }
  })();
  generator.next().then(() => log('next answered'));
  generator.return().then(() => log('return answered'));
expect:
  order: [resumed, next answered, cleanup, return answered]
