title: A tick queued by a tick goes to the back of the queue
host: node
spec: [node/tick-fifo]
why: There is one queue, whoever adds to it.
code: |
  process.nextTick(() => {
    log('first');
    process.nextTick(() => log('nested'));
  });
  process.nextTick(() => log('second'));
expect:
  order: [first, second, nested]
