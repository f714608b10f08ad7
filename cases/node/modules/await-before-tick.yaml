title: A top-level await of a value resumes before a tick that was queued earlier
host: node
spec: [node/module-entry-is-microtask, node/microtasks-before-new-ticks]
why: However many awaits follow each other, the microtask drain is not over.
module: true
code: |
  process.nextTick(() => log('tick'));
  await null;
  log('resumed');
  await null;
  log('resumed again');
expect:
  order: [resumed, resumed again, tick]
