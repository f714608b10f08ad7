title: import() of a new file runs it in the microtask that the call queues
host: node
spec: [node/import-needs-no-iteration, node/one-microtask-queue]
why: Node 26 reads the file within the call. ECMAScript lets loading take any time, and older releases took longer.
origin: hunt on Bun 1.5.0 and Deno 2.9.6, host node, seed 2, program 42
code: |
  Promise.resolve().then(() => log('earlier promise'));
  import('./module.mjs');
  Promise.resolve().then(() => log('later promise'));
files:
  module.mjs: |
    log('module');
expect:
  order: [earlier promise, module, later promise]
