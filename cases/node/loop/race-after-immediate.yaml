title: From an immediate, a zero timer and another immediate race as they do at the start
host: node
spec: [node/timer-or-immediate]
why: The timers phase comes next, and the timer's millisecond may or may not have passed.
code: |
  setImmediate(() => {
    setTimeout(() => log('timer'), 0);
    setImmediate(() => log('immediate'));
  });
expect:
  oneOf:
    - [timer, immediate]
    - [immediate, timer]
