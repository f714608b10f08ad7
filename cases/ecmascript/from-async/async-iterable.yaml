title: Array.fromAsync takes one job for each step of an async iterator, and does not await its values
host: ecmascript
spec: [ecmascript/from-async, ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: Awaiting this value would hang.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const steps = [{ value: new Promise(() => {}), done: false }, { done: true }];
  Array.fromAsync({ [Symbol.asyncIterator]: () => ({ next: () => steps.shift() }) }).then(() => log('done'));
expect:
  order: [turn 1, turn 2, turn 3, done, turn 4]
