title: A for-of loop with await using disposes of each element before it takes the next
host: ecmascript
spec: [ecmascript/dispose-order, ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: Each iteration is a scope of its own, and takes one job.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const open = (name) => ({ name, [Symbol.asyncDispose]: () => log(name + ' disposed') });
  (async function () {
    for (await using resource of [open('first'), open('second')]) log(resource.name);
    log('loop end');
  })();
expect:
  order: [first, first disposed, turn 1, second, second disposed, turn 2, loop end, turn 3]
