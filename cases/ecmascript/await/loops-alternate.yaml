title: Two async loops take turns at each await
host: ecmascript
spec: [ecmascript/await, ecmascript/async-start, ecmascript/jobs-in-order]
why: An await on a ready value never lets a function carry on ahead of the queue.
code: |
  async function count(name) {
    for (let i = 1; i <= 3; i++) {
      await 0;
      log(name + ' ' + i);
    }
  }
  count('left');
  count('right');
expect:
  order: [left 1, right 1, left 2, right 2, left 3, right 3]
