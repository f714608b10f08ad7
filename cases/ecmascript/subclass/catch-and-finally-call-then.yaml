title: Both catch and finally call the promise's own then at once
host: ecmascript
spec: [ecmascript/catch, ecmascript/finally]
why: Libraries that trace promises patch `then` alone and count on seeing every reaction.
needs: [Promise.prototype.finally]
code: |
  const promise = Promise.resolve();
  promise.then = () => log('then called');
  promise.catch(() => {});
  log('catch returned');
  promise.finally(() => {});
  log('finally returned');
expect:
  order: [then called, catch returned, then called, finally returned]
