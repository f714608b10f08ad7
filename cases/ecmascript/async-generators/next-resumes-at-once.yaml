title: A generator that is suspended at a yield resumes inside next
host: ecmascript
spec: [ecmascript/generator-next, ecmascript/yield-continues]
why: With no request waiting it stops at the yield. The value passed to `next` is not awaited.
code: |
  const generator = (async function* () {
    yield;
    log('resumed');
  })();
  generator.next().then(() => {
    log('answered');
    generator.next(new Promise(() => {}));
    log('next returned');
  });
expect:
  order: [answered, resumed, next returned]
