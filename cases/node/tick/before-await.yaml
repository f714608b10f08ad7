title: A tick runs before an async function resumes
host: node
spec: [node/ticks-before-microtasks, node/tick-after-operation]
why: The function runs up to its await during the call. The rest of it is a microtask.
code: |
  (async () => {
    log('start');
    await null;
    log('resumed');
  })();
  process.nextTick(() => log('tick'));
  log('script');
expect:
  order: [start, script, tick, resumed]
