title: A promise subscribes to the one that it follows from a job, behind reactions added meanwhile
host: ecmascript
spec: [ecmascript/thenable-job, ecmascript/trigger-reactions, ecmascript/jobs-in-order]
why: The direct reaction is added later in the script but earlier in time, so its chain stays ahead.
code: |
  let resolveInner;
  const inner = new Promise((r) => (resolveInner = r));
  new Promise((resolve) => resolve(inner)).then(() => log('follower'));
  inner.then(() => log('direct')).then(() => log('direct next link'));
  Promise.resolve().then(resolveInner);
expect:
  order: [direct, direct next link, follower]
