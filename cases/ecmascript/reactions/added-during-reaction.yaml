title: A reaction that is added while its promise's reactions are running goes to the back of the queue
host: ecmascript
spec: [ecmascript/trigger-reactions, ecmascript/then-settled, ecmascript/jobs-in-order]
why: It does not join the list that is being run, so a job of another promise gets in before it.
code: |
  let resolve;
  const promise = new Promise((r) => (resolve = r));
  promise.then(() => {
    log('first');
    promise.then(() => log('added late'));
  });
  promise.then(() => log('second'));
  resolve();
  Promise.resolve().then(() => log('other promise'));
expect:
  order: [first, second, other promise, added late]
