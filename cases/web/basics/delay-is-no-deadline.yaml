title: A timer that falls due during a checkpoint waits for the checkpoint to end
host: web
spec: [html/timer-task, html/checkpoint-drains]
why: >-
  A delay says how soon a task may be queued, not when it runs. The second microtask is queued after the
  timer is due and still goes first.
code: |
  setTimeout(() => log('timer'), 5);
  queueMicrotask(() => {
    spin(20);
    queueMicrotask(() => log('late microtask'));
  });
expect:
  order: [late microtask, timer]
