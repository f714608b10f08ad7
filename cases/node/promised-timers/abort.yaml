title: Aborting a promised timer or immediate rejects it without a turn of the loop
host: node
spec: [node/timer-promises-abort]
why: The abort listener clears it and rejects the promise, so only microtasks lie in between.
code: |
  const timers = require('timers/promises');
  const controller = new AbortController();
  const { signal } = controller;
  setImmediate(() => log('immediate'));
  function abort(promise) {
    promise.then(() => log('fulfilled'), (error) => log(error.name));
    controller.abort();
    log('aborted');
  }
each:
  timer: |
    abort(timers.setTimeout(1, null, { signal }));
  immediate: |
    abort(timers.setImmediate(null, { signal }));
  interval: |
    abort(timers.setInterval(1, null, { signal }).next());
expect:
  order: [aborted, AbortError, immediate]
