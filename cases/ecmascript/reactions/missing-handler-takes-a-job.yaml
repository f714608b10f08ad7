title: A link with no handler for the outcome still takes one job
host: ecmascript
spec: [ecmascript/pass-through, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The outcome cannot skip ahead to the handler that wants it.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const arrived = () => log('arrived');
each:
  value: |
    Promise.resolve().then(null, () => log('wrong handler')).then(arrived);
  reason: |
    Promise.reject().then(() => log('wrong handler')).then(null, arrived);
  not-callable: |
    Promise.resolve().then('not a function').then(arrived);
expect:
  order: [turn 1, turn 2, arrived, turn 3]
