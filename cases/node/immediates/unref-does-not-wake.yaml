title: An unreferenced immediate lets the poll sleep until a timer is due
host: node
spec:
  - node/immediate-unref-does-not-wake
  - node/immediate-unref
  - node/timers-end-iteration
  - node/timer-may-be-late
why: When it does run, the timer is due and beats the next immediate. After a stall the timer runs first, and
  the loop ends without it.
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
    - [timer]
