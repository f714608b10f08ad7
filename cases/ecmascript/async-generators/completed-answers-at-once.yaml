title: A completed generator answers next and throw at once
host: ecmascript
spec:
  - ecmascript/generator-next
  - ecmascript/generator-throw
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: Neither request is queued, and neither awaits anything.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const generator = (async function* () {})();
  generator.next();
  generator.next().then(() => log('next answered'));
  generator.throw(new Error('boom')).then(null, () => log('throw answered'));
expect:
  order: [turn 1, next answered, throw answered, turn 2]
