title: AbortSignal.timeout(0) aborts in a task
host: web
spec: [dom/abort-timeout, html/checkpoint-drains]
why: Even when its time has passed, the signal stays as it is through the script and its microtasks.
code: |
  const signal = AbortSignal.timeout(0);
  signal.onabort = () => log('abort event');
  spin(5);
  queueMicrotask(() => queueMicrotask(() => log(signal.aborted ? 'aborted early' : 'not yet aborted')));
  setTimeout(() => {}, 10); // A timeout signal alone keeps no server process alive.
expect:
  order: [not yet aborted, abort event]
