title: A tick queued by a promise reaction waits for every microtask, even later ones
host: node
spec: [node/microtasks-before-new-ticks, node/ticks-before-microtasks]
why: Ticks have no priority over a microtask drain that is under way.
reports:
  - https://github.com/denoland/deno/issues/27281
code: |
  Promise.resolve().then(() => {
    log('outer promise');
    process.nextTick(() => log('inner tick'));
    Promise.resolve().then(() => log('inner promise'));
  });
  process.nextTick(() => log('outer tick'));
expect:
  order: [outer tick, outer promise, inner promise, inner tick]
