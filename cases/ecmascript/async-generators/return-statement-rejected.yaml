title: Returning a rejected promise throws at the return statement
host: ecmascript
spec: [ecmascript/return-awaits, ecmascript/await]
why: The await happens inside the try block, where an async function would already have left it.
code: |
  (async function* () {
    try {
      return Promise.reject();
    } catch (error) {
      log('caught inside');
    }
  })().next().then(() => log('fulfilled'), () => log('rejected'));
  log('script end');
expect:
  order: [script end, caught inside, fulfilled]
