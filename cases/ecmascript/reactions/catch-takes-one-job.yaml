title: Recovering in catch takes one job, like any other link
host: ecmascript
spec: [ecmascript/catch, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: "`catch` is `then` with no first argument, and what it returns fulfils the derived promise at once."
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Promise.reject().catch(() => log('caught')).then(() => log('recovered'));
expect:
  order: [turn 1, caught, turn 2, recovered, turn 3]
