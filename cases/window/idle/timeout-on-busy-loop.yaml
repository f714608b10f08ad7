title: A timeout gets its callback run on a loop that is never idle
host: window
spec: [idle/timeout, html/idle-period]
why: The messages go on until the callback stops them, so it can only be called by its timeout.
code: |
  let busy = true;
  addEventListener('message', () => {
    if (busy) postMessage(null, '*');
  });
  postMessage(null, '*');
  requestIdleCallback(
    ({ didTimeout }) => {
      busy = false;
      log(didTimeout ? 'timed out' : 'idle');
    },
    { timeout: 10 },
  );
expect:
  order: [timed out]
