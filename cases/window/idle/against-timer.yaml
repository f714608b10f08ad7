title: An idle callback may run before a timer with no delay
host: window
spec: [idle/period-choice]
why: A timer that is still waiting is no task yet, so the loop can be idle.
code: |
  setTimeout(() => log('timer'), 0);
  requestIdleCallback(() => log('idle callback'));
expect:
  oneOf:
    - [timer, idle callback]
    - [idle callback, timer]
