title: A callback can cancel a later one of the same frame
host: window
spec: [html/frame-callback-cancel, html/frame-callback-order]
why: The frame copies the handles and not the callbacks, and looks each up again before it calls it.
code: |
  requestAnimationFrame(() => {
    log('first callback');
    cancelAnimationFrame(doomed);
  });
  const doomed = requestAnimationFrame(() => log('cancelled callback'));
  requestAnimationFrame(() => log('last callback'));
expect:
  order: [first callback, last callback]
