title: An unreferenced timer behind the last referenced one may or may not run
host: node
spec: [node/timer-unref, node/timer-may-be-late, node/timer-lists-by-expiry]
why: It runs only if it is due by the last timers phase.
code: |
  setTimeout(() => log('referenced'), 1);
  setTimeout(() => log('unreferenced'), 5).unref();
expect:
  oneOf:
    - [referenced]
    - [referenced, unreferenced]
