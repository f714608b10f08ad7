title: An unreferenced immediate set in the last iteration does not run
host: node
spec: [node/immediate-unref, node/immediate-nested-waits, node/unreferenced-work-is-dropped]
why: It would need another iteration, and nothing asks for one.
reports:
  - https://github.com/libuv/libuv/pull/3585
code: |
  process.on('exit', () => log('exit'));
  setImmediate(() => {
    log('referenced');
    setImmediate(() => log('unreferenced')).unref();
  });
expect:
  order: [referenced, exit]
