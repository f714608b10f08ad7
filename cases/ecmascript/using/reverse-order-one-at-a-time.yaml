title: Resources are disposed of in reverse order, each after the one before has finished
host: ecmascript
spec: [ecmascript/dispose-order, ecmascript/await]
why: Disposals never overlap.
code: |
  const open = (name) => ({
    async [Symbol.asyncDispose]() {
      log(name + ' closing');
      await 0;
      log(name + ' closed');
    },
  });
  (async function () {
    await using first = open('first'), second = open('second');
  })();
expect:
  order: [second closing, second closed, first closing, first closed]
