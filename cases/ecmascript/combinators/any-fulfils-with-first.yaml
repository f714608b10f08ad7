title: Promise.any passes over rejections, and fulfils in the reaction to its first element to fulfil
host: ecmascript
spec: [ecmascript/any, ecmascript/combinator-input, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: It does not wait for the element that is still pending.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const slow = Promise.resolve().then(() => 'slow value');
  Promise.any([Promise.reject('reason'), new Promise(() => {}), slow]).then(log, log);
expect:
  order: [turn 1, turn 2, turn 3, slow value, turn 4]
