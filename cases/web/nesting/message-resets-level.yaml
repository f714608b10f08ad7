title: A timer set from a message is not clamped, however deep the timer that posted it
host: web
spec: [html/timer-nesting-level, html/timer-padding]
why: >-
  This is why schedulers post messages to themselves. The two delays stay 4 ms and 0 ms, so the timers have
  no order, where the clamp would give them one.
code: |
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = () => {
    setTimeout(() => log('4 ms'), 4);
    setTimeout(() => log('0 ms'), 0);
  };
  function nest(depth) {
    if (depth < 12) setTimeout(() => nest(depth + 1), 0);
    else port1.postMessage(null);
  }
  nest(0);
expect:
  oneOf:
    - [0 ms, 4 ms]
    - [4 ms, 0 ms]
