title: Reactions to settled promises run in the order of the then calls, not grouped by promise
host: ecmascript
spec: [ecmascript/jobs-in-order, ecmascript/then-settled]
why: An implementation that flushes one promise's reactions in a batch runs both reactions of the first
  promise together.
reports:
  - https://github.com/zloirock/core-js/issues/1026
code: |
  const apple = Promise.resolve('apple');
  const pear = Promise.resolve('pear');
  [apple, pear, apple, pear].forEach((promise, i) => promise.then((name) => log(name + ' ' + i)));
expect:
  order: [apple 0, pear 1, apple 2, pear 3]
