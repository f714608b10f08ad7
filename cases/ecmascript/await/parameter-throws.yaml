title: An exception from a default parameter gives a promise that is already rejected
host: ecmascript
spec: [ecmascript/async-parameters, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: Parameters are bound within the call, but the caller gets a rejection, not an exception.
code: |
  // Counts the turns of the job queue.
  [1, 2].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  function fail() {
    log('default evaluated');
    throw new Error('boom');
  }
  (async function (parameter = fail()) { log('body'); })().then(null, () => log('rejected'));
  log('script end');
expect:
  order: [default evaluated, script end, turn 1, rejected, turn 2]
