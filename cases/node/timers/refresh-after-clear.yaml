title: refresh does not bring back a timer that was cleared
host: node
spec: [node/timer-clear-is-final]
why: Clearing forgets the callback and the delay.
reports:
  - https://github.com/denoland/deno/pull/19637
code: |
  const timer = setTimeout(() => log('cleared'), 1);
  clearTimeout(timer);
  timer.refresh();
  setTimeout(() => log('later timer'), 2);
expect:
  order: [later timer]
