title: A synchronous call that runs other JavaScript drains no queue
host: node
spec: [node/no-drain-in-nested-call, node/ticks-before-microtasks]
why: The stack is not empty when the inner code returns.
code: |
  function around(call) {
    setImmediate(() => {
      Promise.resolve().then(() => log('promise'));
      process.nextTick(() => log('tick'));
      call(() => log('inner'));
      log('returned');
    });
  }
each:
  emit: |
    around((inner) => new (require('events'))().on('event', inner).emit('event'));
  dispatch-event: |
    around((inner) => {
      const target = new EventTarget();
      target.addEventListener('event', inner);
      target.dispatchEvent(new Event('event'));
    });
  abort: |
    around((inner) => {
      const controller = new AbortController();
      controller.signal.addEventListener('abort', inner);
      controller.abort();
    });
  require:
    code: |
      around(() => require('./inner.cjs'));
    files:
      inner.cjs: |
        log('inner');
expect:
  order: [inner, returned, tick, promise]
