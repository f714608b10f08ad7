title: An await whose operand cannot be converted throws without suspending
host: ecmascript
spec: [ecmascript/await, ecmascript/promise-resolve]
why: Reading the promise's `constructor` comes before the suspension.
code: |
  const broken = Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 'thrown'; } });
  (async function () {
    try {
      await broken;
    } catch (error) {
      log('caught');
    }
  })();
  log('script end');
expect:
  order: [caught, script end]
