title: Clearing the last referenced timer lets the process end at once
host: node
spec: [node/timer-clear, node/timer-unref, node/unreferenced-work-is-dropped]
why: The loop does not start, so even the unreferenced timer that is due never runs.
code: |
  process.on('exit', () => log('exit'));
  setTimeout(() => log('unreferenced'), 1).unref();
  const timer = setTimeout(() => log('cleared'), 1);
  spin(3);
  clearTimeout(timer);
expect:
  order: [exit]
