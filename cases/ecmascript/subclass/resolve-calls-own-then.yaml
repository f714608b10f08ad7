title: Resolving with a native promise calls a then that was set on it, from a job
host: ecmascript
spec:
  - ecmascript/then-lookup
  - ecmascript/thenable-job
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: A fast path for native promises must not skip a patched method.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const inner = Promise.resolve();
  inner.then = () => log('then called');
  new Promise((resolve) => resolve(inner));
expect:
  order: [turn 1, then called, turn 2]
