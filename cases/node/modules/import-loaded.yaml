title: import() of a module that is already loaded settles within one microtask drain
host: node
spec: [node/import-needs-no-iteration, node/microtasks-before-new-ticks]
why: A tick queued by the first microtask marks the end of that drain.
module: true
code: |
  import './loaded.mjs';
  setImmediate(() => {
    import('./loaded.mjs').then(() => log('imported'));
    Promise.resolve().then(() => process.nextTick(() => log('tick')));
  });
files:
  loaded.mjs: |
    export {};
expect:
  order: [imported, tick]
