title: refresh makes a timer that has run, or is running, run again
host: node
spec: [node/timer-refresh, node/alive-while-referenced]
why: The revived timer keeps the loop alive as it did the first time.
reports:
  - https://github.com/denoland/deno/pull/19637
code: |
  function refreshFrom(schedule) {
    let runs = 0;
    const timer = setTimeout(() => {
      log('run ' + ++runs);
      if (runs === 1) schedule(() => timer.refresh());
    }, 1);
  }
each:
  own-callback: |
    refreshFrom((refresh) => refresh());
  tick: |
    refreshFrom(process.nextTick);
  immediate: |
    refreshFrom(setImmediate);
expect:
  order: [run 1, run 2]
