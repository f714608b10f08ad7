title: A delegate that yields from its finally block answers the return, and goes on at the next request
host: ecmascript
spec: [ecmascript/yield-star, ecmascript/generator-return]
why: The delegation is not over until the delegate says that it is done. After that the outer generator
  continues normally.
reports:
  - https://github.com/microsoft/TypeScript/issues/45400
code: |
  async function* inner() {
    try {
      yield;
    } finally {
      yield 'farewell';
      log('inner ends');
    }
  }
  const generator = (async function* () {
    yield* inner();
    log('outer goes on');
  })();
  generator.next();
  generator.return().then((result) => {
    log(result.value);
    generator.next();
  });
expect:
  order: [farewell, inner ends, outer goes on]
