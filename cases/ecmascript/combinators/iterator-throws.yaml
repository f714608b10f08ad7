title: An exception from the iterator rejects a combinator before it returns
host: ecmascript
spec: [ecmascript/combinator-input, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The rejection is ahead of the reaction to the element that was already taken.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  function* elements() {
    yield 'element';
    throw 'iterator failed';
  }
each:
  all: |
    Promise.all(elements()).then(log, log);
  all-settled: |
    Promise.allSettled(elements()).then(log, log);
  any: |
    Promise.any(elements()).then(log, log);
  race: |
    Promise.race(elements()).then(log, log);
expect:
  order: [turn 1, iterator failed, turn 2]
