title: A synchronous call that blocks, or enters another context, lets nothing else run
host: node
spec: [node/no-drain-in-nested-call, node/ticks-before-microtasks]
why: A runtime that waits by turning its own event loop runs callbacks in the middle of the caller.
reports:
  - https://github.com/oven-sh/bun/pull/27999
unmodelled: The model has no child processes, vm contexts or shared memory.
code: |
  function around(call) {
    setImmediate(() => {
      setTimeout(() => log('timer'), 1);
      Promise.resolve().then(() => log('promise'));
      process.nextTick(() => log('tick'));
      spin(3);
      call();
      log('returned');
    });
  }
each:
  spawn-sync: |
    around(() => require('child_process').spawnSync(process.execPath, ['--version']));
  atomics-wait: |
    around(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2));
  vm: |
    around(() => require('vm').runInNewContext('Promise.resolve().then(() => {})'));
expect:
  order: [returned, tick, promise, timer]
