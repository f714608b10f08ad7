title: A slow yield holds back the generator and the requests behind it
host: ecmascript
spec: [ecmascript/generator-queue, ecmascript/yield-awaits, ecmascript/jobs-in-order]
why: Answers keep the order of the requests, however much sooner a later value would be ready.
code: |
  const generator = (async function* () {
    yield Promise.resolve().then().then(() => { log('slow ready'); return 'slow'; });
    log('runs on');
    yield 'quick';
  })();
  generator.next().then((result) => log(result.value));
  generator.next().then((result) => log(result.value));
expect:
  order: [slow ready, runs on, slow, quick]
