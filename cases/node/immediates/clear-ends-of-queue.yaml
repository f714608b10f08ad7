title: Clearing the first and last immediates leaves a queue that can still be added to
host: node
spec: [node/immediate-clear, node/immediate-fifo]
why: Both ends of the queue have to move.
code: |
  const head = setImmediate(() => log('head'));
  setImmediate(() => log('kept'));
  const tail = setImmediate(() => log('tail'));
  clearImmediate(head);
  clearImmediate(tail);
  setImmediate(() => log('added'));
expect:
  order: [kept, added]
