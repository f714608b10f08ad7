title: A promise settles once, and later calls to resolve or reject do nothing
host: ecmascript
spec: [ecmascript/settle-once, ecmascript/trigger-reactions]
why: The first call uses up both resolving functions, so the reaction runs once, with the first value.
code: |
  let resolve, reject;
  new Promise((...functions) => ([resolve, reject] = functions)).then(log, log);
  resolve('first value');
  reject('late reason');
  resolve('late value');
expect:
  order: [first value]
