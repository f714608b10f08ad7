title: A promise that an async iterator gives as a value reaches the loop body unawaited
host: ecmascript
spec: [ecmascript/for-await, ecmascript/await]
why: Only values from a sync iterable are unwrapped. Awaiting this one would hang.
reports:
  - https://github.com/babel/babel/issues/13490
code: |
  const next = () => ({ value: new Promise(() => {}), done: false });
  (async function () {
    for await (const promise of { [Symbol.asyncIterator]: () => ({ next }) }) return log('body');
  })();
  log('script end');
expect:
  order: [script end, body]
