title: Reactions to pending promises run in the order in which the promises settle
host: ecmascript
spec: [ecmascript/trigger-reactions, ecmascript/resolve-value, ecmascript/jobs-in-order]
why: A reaction takes its place in the queue when its promise settles, however early it was added.
code: |
  let resolveOld, resolveNew;
  new Promise((r) => (resolveOld = r)).then(() => log('settled last'));
  new Promise((r) => (resolveNew = r)).then(() => log('settled first'));
  resolveNew();
  Promise.resolve().then(() => log('queued between'));
  resolveOld();
expect:
  order: [settled first, queued between, settled last]
