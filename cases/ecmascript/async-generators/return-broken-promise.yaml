title: A return whose value cannot be converted is rejected at once
host: ecmascript
spec:
  - ecmascript/await-return
  - ecmascript/promise-resolve
  - ecmascript/reaction-job
  - ecmascript/jobs-in-order
why: The exception from reading `constructor` neither reaches the caller nor blocks the queue.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const broken = Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 'rejected'; } });
  const generator = (async function* () {})();
  try {
    generator.return(broken).then(() => log('fulfilled'), log);
  } catch (error) {
    log('thrown');
  }
  generator.next().then(() => log('next answered'));
expect:
  order: [turn 1, rejected, next answered, turn 2]
