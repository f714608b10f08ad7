title: Work that a beforeExit listener schedules after an await still revives the loop
host: node
spec: [node/before-exit-drains, node/before-exit]
why: Microtasks are drained before Node asks whether the loop is alive.
reports:
  - https://github.com/oven-sh/bun/pull/32866
code: |
  process.on('beforeExit', () => log('beforeExit'));
  process.once('beforeExit', async () => {
    await null;
    setImmediate(() => log('immediate'));
  });
expect:
  order: [beforeExit, immediate, beforeExit]
