title: A throw at a yield runs the catch block inside the call
host: ecmascript
spec: [ecmascript/generator-throw]
why: Unlike `return`, it does not await its argument.
code: |
  const generator = (async function* () {
    try { yield; } catch (error) { log('caught inside'); }
  })();
  generator.next().then(() => {
    generator.throw(new Promise(() => {}));
    log('throw returned');
  });
expect:
  order: [caught inside, throw returned]
