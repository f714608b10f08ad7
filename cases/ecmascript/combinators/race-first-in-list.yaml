title: Among settled elements, the first in the list wins Promise.race, one job later
host: ecmascript
spec: [ecmascript/race, ecmascript/combinator-input, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: Reactions are queued in list order. Neither the kind of outcome nor which settled first matters, and a
  plain value gets no head start.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const older = Promise.resolve('older');
each:
  fulfilled: |
    Promise.race([Promise.resolve('first in list'), older, 'plain value']).then(log, log);
  rejected: |
    Promise.race([Promise.reject('first in list'), older, 'plain value']).then(log, log);
expect:
  order: [turn 1, turn 2, first in list, turn 3]
