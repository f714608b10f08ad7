title: Array.fromAsync awaits the mapper's result before it takes the next element
host: ecmascript
spec:
  - ecmascript/from-async
  - ecmascript/from-sync-value
  - ecmascript/await
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: That is one more job an element, even if the result is no promise.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  function* generate() {
    yield 'mapped';
    log('next step');
  }
  Array.fromAsync(generate(), (value) => log(value));
expect:
  order: [turn 1, turn 2, mapped, turn 3, next step, turn 4]
