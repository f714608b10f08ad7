title: Two promise chains advance one link each in turn
host: ecmascript
spec: [ecmascript/jobs-in-order, ecmascript/reaction-job, ecmascript/trigger-reactions]
why: A link is queued only when the one before it has run, and by then the other chain's link is ahead of it.
code: |
  Promise.resolve().then(() => log('left 1')).then(() => log('left 2')).then(() => log('left 3'));
  Promise.resolve().then(() => log('right 1')).then(() => log('right 2')).then(() => log('right 3'));
expect:
  order: [left 1, right 1, left 2, right 2, left 3, right 3]
