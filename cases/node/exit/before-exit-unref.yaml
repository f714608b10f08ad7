title: An unreferenced timer set by beforeExit does not revive the loop, even when it is due
host: node
spec: [node/before-exit, node/timer-unref, node/unreferenced-work-is-dropped]
why: The loop is run again only if it is alive.
code: |
  process.on('beforeExit', () => {
    log('beforeExit');
    setTimeout(() => log('timer'), 1).unref();
    spin(3);
  });
  process.on('exit', () => log('exit'));
expect:
  order: [beforeExit, exit]
