title: All reactions of a promise run before any reaction of the promises derived from it
host: ecmascript
spec: [ecmascript/trigger-reactions, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: Settling spreads through a tree of promises level by level.
code: |
  let resolve;
  const root = new Promise((r) => (resolve = r));
  root.then(() => log('left')).then(() => log('left child'));
  root.then(() => log('right')).then(() => log('right child'));
  resolve();
expect:
  order: [left, right, left child, right child]
