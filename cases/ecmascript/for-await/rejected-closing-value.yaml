title: A sync iterator whose return gives a rejected value is not closed a second time
host: ecmascript
spec: [ecmascript/from-sync-rejection, ecmascript/from-sync-return, ecmascript/async-iterator-close]
why: The rejection only comes out of the loop.
reports:
  - https://github.com/tc39/ecma262/issues/1849
code: |
  const source = {
    [Symbol.iterator]: () => source,
    next: () => ({ done: false }),
    return() { log('closed'); return { value: Promise.reject('caught'), done: false }; },
  };
  (async function () {
    for await (const value of source) break;
  })().then(() => log('fulfilled'), log);
expect:
  order: [closed, caught]
