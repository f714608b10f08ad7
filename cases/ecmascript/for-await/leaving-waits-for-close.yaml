title: Code after a loop that is left early waits until the generator has cleaned up
host: ecmascript
spec: [ecmascript/async-iterator-close, ecmascript/for-await]
why: However the loop is left, the result of the iterator's `return` is awaited.
reports:
  - https://github.com/quickjs-ng/quickjs/pull/1580
code: |
  async function* generate() {
    try {
      yield;
    } finally {
      log('closing');
      await 0;
      await 0;
      log('closed');
    }
  }
  const after = () => log('after loop');
each:
  break: |
    (async function () {
      for await (const value of generate()) break;
      after();
    })();
  return: |
    (async function () {
      try { for await (const value of generate()) return; } finally { after(); }
    })();
  throw: |
    (async function () {
      try { for await (const value of generate()) throw new Error('boom'); } catch (error) { after(); }
    })();
  continue-outer: |
    (async function () {
      outer: for (const round of [1]) for await (const value of generate()) continue outer;
      after();
    })();
  binding-fails: |
    (async function () {
      try { for await (const { missing } of generate()); } catch (error) { after(); }
    })();
expect:
  order: [closing, closed, after loop]
