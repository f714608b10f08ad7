title: refresh sends a timer behind the others of its delay
host: node
spec: [node/timer-refresh, node/timer-list-fifo]
why: It is put at the end of its list, as if it had just been set.
code: |
  const timer = setTimeout(() => log('refreshed'), 2);
  setTimeout(() => log('other'), 2);
  timer.refresh();
expect:
  order: [other, refreshed]
