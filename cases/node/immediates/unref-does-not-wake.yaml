title: An unreferenced immediate may wait until a timer wakes the loop
host: node
spec:
  - node/immediate-unref-does-not-wake
  - node/immediate-unref
  - node/timers-end-iteration
  - node/timer-may-be-late
why: Usually the poll sleeps, and the timer is then due and beats the next immediate. A task of V8's can wake
  the poll sooner. After a stall the timer runs first, and the loop ends without either immediate.
code: |
  setImmediate(() => {
    setTimeout(() => log('timer'), 20);
    setImmediate(() => {
      log('unreferenced');
      setImmediate(() => log('next immediate'));
    }).unref();
  });
expect:
  oneOf:
    - [unreferenced, timer, next immediate]
    - [unreferenced, next immediate, timer]
    - [timer]
