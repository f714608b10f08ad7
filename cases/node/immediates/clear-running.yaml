title: Clearing the immediate that is running does not disturb the rest
host: node
spec: [node/immediate-fifo]
why: It is already spent, and must not be unlinked or counted out a second time.
code: |
  const first = setImmediate(() => {
    log('first');
    clearImmediate(first);
    setImmediate(() => log('nested'));
  });
  setImmediate(() => log('second'));
expect:
  order: [first, second, nested]
