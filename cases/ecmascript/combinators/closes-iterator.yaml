title: A combinator closes its iterator at once when an element's then throws
host: ecmascript
spec: [ecmascript/combinator-input, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The iterator's cleanup runs inside the call, and the result is already rejected when that returns.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const broken = Promise.resolve();
  broken.then = () => { throw 'then failed'; };
  function* elements() {
    try {
      yield broken;
    } finally {
      log('closed');
    }
  }
each:
  all: |
    Promise.all(elements()).then(log, log);
    log('returned');
  all-settled: |
    Promise.allSettled(elements()).then(log, log);
    log('returned');
  any: |
    Promise.any(elements()).then(log, log);
    log('returned');
  race: |
    Promise.race(elements()).then(log, log);
    log('returned');
expect:
  order: [closed, returned, turn 1, then failed, turn 2]
