title: Each tick of an interval counts as one level of nesting
host: web
spec: [html/timer-nesting-level, html/timer-nesting-clamp, html/interval-rearm, html/timer-order]
why: >-
  By its twelfth tick an interval is deep enough for the timeouts that it sets to be clamped to the same 4
  ms.
code: |
  let ticks = 0;
  const id = setInterval(() => {
    if (++ticks < 12) return;
    if (ticks > 12) return log('cleared interval');
    clearInterval(id);
    setTimeout(() => log('4 ms'), 4);
    setTimeout(() => log('0 ms'), 0);
  }, 0);
expect:
  order: [4 ms, 0 ms]
