title: A timer set from a microtask is not nested, however deep the timer before it
host: web
spec: [html/timer-nesting-level, html/timer-order, html/task-source-order]
why: >-
  A microtask is the running task while it runs, and is no timer task. If its timer inherited the depth and
  the 4 ms clamp, the message's timer would overtake it. Chromium, Firefox and WebKit agree against the
  standard here.
reports:
  - https://github.com/WebKit/WebKit/pull/52582
code: |
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = () => setTimeout(() => log('set by the message'), 0);
  function nest(depth) {
    if (depth < 12) return setTimeout(() => nest(depth + 1), 0);
    Promise.resolve().then(() => {
      setTimeout(() => log('set by the microtask'), 0);
      port1.postMessage(null);
    });
  }
  nest(0);
expect:
  order: [set by the microtask, set by the message]
