title: require of an ES module runs it at once, and none of the waiting microtasks
host: node
spec: [node/no-drain-in-nested-call, node/require-is-synchronous, node/ticks-before-microtasks]
why: A runtime that drives its module loader by draining microtasks runs the caller's too.
reports:
  - https://github.com/cloudflare/workerd/pull/7382
needs: [process.features.require_module]
code: |
  setImmediate(() => {
    Promise.resolve().then(() => log('promise'));
    process.nextTick(() => log('tick'));
    require('./module.mjs');
    log('returned');
  });
files:
  module.mjs: |
    log('module');
    export {};
expect:
  order: [module, returned, tick, promise]
