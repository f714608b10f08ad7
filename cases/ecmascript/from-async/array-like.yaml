title: Array.fromAsync reads and awaits the elements of an array-like one by one
host: ecmascript
spec: [ecmascript/from-async, ecmascript/await, ecmascript/reaction-job, ecmascript/jobs-in-order]
why: Each takes one job, and finding the end takes none.
code: |
  // Counts the turns of the job queue.
  [1, 2, 3, 4].reduce((chain, n) => chain.then(() => log('turn ' + n)), Promise.resolve());
  Array.fromAsync({
    length: 2,
    get 0() { log('first read'); },
    get 1() { log('second read'); },
  }).then(() => log('done'));
expect:
  order: [first read, turn 1, second read, turn 2, turn 3, done, turn 4]
