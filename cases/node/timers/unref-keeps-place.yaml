title: An unreferenced timer keeps its place among the referenced ones
host: node
spec: [node/timer-unref, node/timer-list-fifo]
why: It stays in the same list. Node 10 moved it to a handle of its own.
reports:
  - https://github.com/nodejs/node/issues/13579
code: |
  setTimeout(() => log('first'), 2).unref();
  setTimeout(() => log('second'), 2);
  setTimeout(() => log('third'), 2).unref();
  setTimeout(() => log('fourth'), 2);
  spin(4);
expect:
  order: [first, second, third, fourth]
