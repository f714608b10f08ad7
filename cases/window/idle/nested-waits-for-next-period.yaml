title: A callback requested by an idle callback waits for the next idle period
host: window
spec: [idle/next-period, html/idle-period]
why: >-
  That period cannot start while the message is queued. In the same period, the nested callback could have
  come first.
code: |
  addEventListener('message', () => log('message'));
  requestIdleCallback(() => {
    requestIdleCallback(() => log('nested callback'));
    postMessage(null, '*');
    log('first callback');
  });
expect:
  order: [first callback, message, nested callback]
