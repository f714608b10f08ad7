title: In the fifth nested timer, a zero delay is still zero
host: web
spec: [html/timer-nesting-clamp, html/timer-nesting-level, html/timer-order, html/task-source-order]
why: >-
  The message's timer is not nested and starts later, so it has to wait for the deep one. If the clamp began
  one level early, it would overtake it.
reports:
  - https://github.com/whatwg/html/issues/10386
code: |
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = () => setTimeout(() => log('shallow timer'), 0);
  function nest(depth) {
    if (depth < 5) return setTimeout(() => nest(depth + 1), 0);
    setTimeout(() => log('deep timer'), 0);
    port1.postMessage(null);
  }
  nest(0);
expect:
  order: [deep timer, shallow timer]
