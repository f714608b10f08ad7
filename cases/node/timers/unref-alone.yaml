title: An unreferenced timer does not run when nothing else keeps the loop alive, even if it is due
host: node
spec: [node/timer-unref, node/unreferenced-work-is-dropped]
why: The loop is found dead before its first timers phase.
reports:
  - https://github.com/nodejs/node/issues/48512
code: |
  process.on('beforeExit', () => log('beforeExit'));
  const callback = () => log('timer');
each:
  timeout: |
    setTimeout(callback, 1).unref();
    spin(3);
  interval: |
    setInterval(callback, 1).unref();
    spin(3);
  promise:
    spec: [node/timer-promises]
    code: |
      require('timers/promises').setTimeout(1, null, { ref: false }).then(callback);
      spin(3);
  abort-timeout:
    spec: [node/abort-timeout-is-timer]
    needs: [AbortSignal.timeout]
    code: |
      AbortSignal.timeout(1).addEventListener('abort', callback);
      spin(3);
expect:
  order: [beforeExit]
