title: A loop over an array throws the reason of a rejected element, with no iterator to close
host: ecmascript
spec: [ecmascript/from-sync-rejection, ecmascript/for-await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: An array's iterator has no `return`. Closing it does nothing, and the rejection is passed on all the same.
origin: hunt on WebKit 2.50.6, host window, seed 2, program 350
code: |
  // Counts the turns of the job queue.
  [1, 2, 3].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  (async function () {
    try {
      for await (const value of [Promise.reject('caught')]) log('body');
    } catch (error) {
      log(error);
    }
  })();
expect:
  order: [turn 1, turn 2, caught, turn 3]
