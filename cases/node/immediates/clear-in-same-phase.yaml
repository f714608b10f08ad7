title: An immediate can be cleared after its check phase has begun
host: node
spec: [node/immediate-clear, node/immediate-fifo]
why: The immediates behind it must still run.
code: |
  function clearFrom(schedule) {
    setImmediate(() => { log('first'); schedule(() => clearImmediate(second)); });
    const second = setImmediate(() => log('second'));
    setImmediate(() => log('third'));
  }
each:
  callback: |
    clearFrom((clear) => clear());
  tick:
    spec: [node/drain-between-immediates]
    code: |
      clearFrom(process.nextTick);
  promise:
    spec: [node/drain-between-immediates]
    code: |
      clearFrom((clear) => Promise.resolve().then(clear));
expect:
  order: [first, third]
