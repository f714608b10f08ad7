title: A return with a rejected promise throws at the yield
host: ecmascript
spec: [ecmascript/yield-return-awaits, ecmascript/generator-queue, ecmascript/yield-continues]
why: The generator can catch the rejection and go on, and its next yield answers the return request.
code: |
  const generator = (async function* () {
    try {
      yield;
    } catch (error) {
      log('caught inside');
      yield 'still running';
    }
  })();
  generator.next();
  generator.return(Promise.reject()).then((result) => log(result.value), () => log('rejected'));
expect:
  order: [caught inside, still running]
