title: import() of a built-in module settles after the waiting microtasks, with no turn of the loop
host: node
spec: [node/import-needs-no-iteration, node/ticks-before-microtasks, ecmascript/dynamic-import]
why: There is nothing to read, but loading takes several promise jobs.
code: |
  setImmediate(() => {
    setImmediate(() => log('immediate'));
    import('fs').then(() => log('imported'));
    Promise.resolve().then(() => log('promise'));
    process.nextTick(() => log('tick'));
  });
expect:
  order: [tick, promise, imported, immediate]
