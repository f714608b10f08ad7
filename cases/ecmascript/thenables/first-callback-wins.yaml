title: Only a thenable's first callback counts, even if it passes on something slower
host: ecmascript
spec: [ecmascript/thenable-job, ecmascript/settle-once]
why: The first call leaves the promise pending on another promise. The later calls and the exception are
  quicker, and are ignored.
code: |
  Promise.resolve({
    then(resolve, reject) {
      resolve(Promise.resolve('first call'));
      resolve('second call');
      reject('rejected');
      throw 'thrown';
    },
  }).then(log, log);
expect:
  order: [first call]
