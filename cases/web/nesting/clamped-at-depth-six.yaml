title: In the sixth nested timer, delays below 4 ms are all 4 ms
host: web
spec: [html/timer-nesting-clamp, html/timer-nesting-level, html/timer-order, html/task-source-order]
why: >-
  Both delays become 4 ms, so the timers keep the order in which they were set. Without the clamp the
  shorter one usually wins.
reports:
  - https://github.com/whatwg/html/issues/10386
code: |
  function nest(depth) {
    if (depth < 6) return setTimeout(() => nest(depth + 1), 0);
    setTimeout(() => log('4 ms'), 4);
    setTimeout(() => log('0 ms'), 0);
  }
  nest(0);
expect:
  order: [4 ms, 0 ms]
