title: A promise that follows another ignores reject, although it is still pending
host: ecmascript
spec: [ecmascript/settle-once, ecmascript/thenable-job]
why: The first call decides, not the first outcome to arrive.
code: |
  new Promise((resolve, reject) => {
    resolve(Promise.resolve('followed'));
    reject('rejected');
    throw 'thrown';
  }).then(log, log);
expect:
  order: [followed]
