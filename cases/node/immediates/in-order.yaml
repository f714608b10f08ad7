title: Immediates run in the order in which they were set, and a nested one after them all
host: node
spec: [node/immediate-fifo]
why: There is one queue, and the check phase takes the whole of it.
code: |
  setImmediate(() => {
    log('first');
    setImmediate(() => log('nested'));
  });
  setImmediate(() => log('second'));
expect:
  order: [first, second, nested]
