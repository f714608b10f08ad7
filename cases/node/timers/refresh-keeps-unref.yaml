title: A refreshed timer stays unreferenced
host: node
spec: [node/timer-refresh, node/timer-unref, node/unreferenced-work-is-dropped]
why: refresh changes when a timer is due and nothing else.
code: |
  process.on('exit', () => log('exit'));
  setTimeout(() => log('timer'), 2000).unref().refresh();
expect:
  order: [exit]
