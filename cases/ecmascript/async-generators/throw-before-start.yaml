title: A throw before the first next is rejected at once, and the body never runs
host: ecmascript
spec:
  - ecmascript/generator-throw
  - ecmascript/generator-next
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The generator is completed on the spot, so the next request is answered at once too.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const generator = (async function* () { log('body'); })();
  generator.throw('rejected').then(null, log);
  generator.next().then(() => log('next answered'));
expect:
  order: [turn 1, rejected, next answered, turn 2]
