title: From the entry script, a zero timer and an immediate may run in either order
host: node
spec: [node/timer-or-immediate]
why: A delay of 0 means 1 ms. The timer comes first only if that millisecond has passed when the loop starts.
code: |
  setTimeout(() => log('timer'), 0);
  setImmediate(() => log('immediate'));
expect:
  oneOf:
    - [timer, immediate]
    - [immediate, timer]
