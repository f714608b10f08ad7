title: An idle callback can cancel a later one of the same period
host: window
spec: [idle/cancel, idle/callback-order]
why: Cancelling looks both among the requests and among the callbacks that the period has taken on.
code: |
  requestIdleCallback(() => {
    log('first callback');
    cancelIdleCallback(doomed);
  });
  const doomed = requestIdleCallback(() => log('cancelled callback'));
  requestIdleCallback(() => log('last callback'));
expect:
  order: [first callback, last callback]
