title: A task's microtasks count towards its length, and it is reported in a later task
host: window
spec: [longtasks/report, html/checkpoint-after-task]
why: >-
  The callback and its microtask each take less than 50 ms. Entries for other tasks, which a busy machine
  can add, are left out. Of the three browsers only Chromium has the API.
needs: [PerformanceLongTaskTiming]
unmodelled: The model has no performance timeline.
code: |
  let middle;
  new PerformanceObserver((list) => {
    if (
      list
        .getEntries()
        .some(({ startTime, duration }) => startTime < middle && middle < startTime + duration)
    )
      log('long task');
  }).observe({ type: 'longtask' });
  setTimeout(() => {
    spin(35);
    middle = performance.now();
    queueMicrotask(() => {
      spin(35);
      log('microtask');
    });
  }, 0);
expect:
  order: [microtask, long task]
