title: Disposing of an async iterator calls its return at once, and settles one job after the result
host: ecmascript
spec: [ecmascript/dispose-async-iterator, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: The method reacts to the result in order to drop its value.
# The method cannot be probed for. It came with this class, and Node 20 has the symbol without either.
needs: [AsyncDisposableStack]
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  const generator = (async function* () {})();
  generator.return = () => log('return called');
  generator[Symbol.asyncDispose]().then(() => log('disposed'));
expect:
  order: [return called, turn 1, turn 2, disposed, turn 3]
