title: Each level of nested thenables takes a job
host: ecmascript
spec: [ecmascript/thenable-job, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: A thenable that resolves with a thenable is not unwrapped in a loop.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const inner = { then(resolve) { log('inner then'); resolve(); } };
  const outer = { then(resolve) { log('outer then'); resolve(inner); } };
  Promise.resolve(outer).then(() => log('fulfilled'));
expect:
  order: [turn 1, outer then, turn 2, inner then, turn 3, fulfilled, turn 4]
