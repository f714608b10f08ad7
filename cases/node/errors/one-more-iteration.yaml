title: Handling an uncaught exception keeps the loop alive for one more iteration
host: node
spec: [node/throw-sets-immediate, node/uncaught-exception, node/immediate-unref]
why: Node sets an empty immediate so that leftover ticks get a drain. An unreferenced immediate rides along.
code: |
  process.on('uncaughtException', () => log('caught'));
  setImmediate(() => {
    setImmediate(() => log('unreferenced')).unref();
    throw new Error('uncaught');
  });
expect:
  order: [caught, unreferenced]
