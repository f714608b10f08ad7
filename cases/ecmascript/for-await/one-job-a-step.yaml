title: Each step of for await over an async iterator takes one job
host: ecmascript
spec: [ecmascript/for-await, ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The result of `next` is awaited, and nothing else. An extra job a step makes a loop miss values from a
  source that pushes them.
reports:
  - https://github.com/babel/babel/issues/13490
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const values = ['first', 'second'];
  const next = () => Promise.resolve({ done: values.length === 0, value: values.shift() });
  (async function () {
    for await (const value of { [Symbol.asyncIterator]: () => ({ next }) }) log(value);
    log('loop end');
  })();
expect:
  order: [turn 1, first, turn 2, second, turn 3, loop end, turn 4]
