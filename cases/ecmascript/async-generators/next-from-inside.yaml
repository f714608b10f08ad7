title: A next from inside the running generator is queued
host: ecmascript
spec:
  - ecmascript/generator-queue
  - ecmascript/generator-next
  - ecmascript/yield-continues
  - ecmascript/jobs-in-order
why: A sync generator throws here. An async one answers the request after the one that it is working on.
code: |
  const show = (result) => log(result.value);
  const generator = (async function* () {
    generator.next().then(show, () => log('refused'));
    log('next returned');
    yield 'outer answer';
    yield 'inner answer';
  })();
  generator.next().then(show);
expect:
  order: [next returned, outer answer, inner answer]
