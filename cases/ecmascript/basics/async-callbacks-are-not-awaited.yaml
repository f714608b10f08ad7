title: Async callbacks of forEach all start before any of them resumes
host: ecmascript
spec: [ecmascript/async-start, ecmascript/await, ecmascript/jobs-in-order]
why: Each call returns at its await, and nothing waits for the promise that it returns.
code: |
  ['a', 'b'].forEach(async function (name) {
    log(name + ' start');
    await 0;
    log(name + ' end');
  });
  log('loop end');
expect:
  order: [a start, b start, loop end, a end, b end]
