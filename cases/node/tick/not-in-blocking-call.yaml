title: A synchronous call that blocks, or runs a loader, lets nothing else run
host: node
spec: [node/no-drain-in-nested-call, node/ticks-before-microtasks]
why: A runtime that waits by turning its own event loop runs callbacks in the middle of the caller.
reports:
  - https://github.com/oven-sh/bun/pull/27999
  - https://github.com/cloudflare/workerd/pull/7382
unmodelled: The model has no child processes, vm contexts, shared memory or require of ES modules.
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
  require-module:
    needs: [process.features.require_module]
    code: |
      around(() => require('./module.mjs'));
    files:
      module.mjs: |
        export {};
expect:
  order: [returned, tick, promise, timer]
