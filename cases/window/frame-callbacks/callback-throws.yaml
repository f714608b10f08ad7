title: A frame callback's exception is reported before the next callback, which still runs
host: window
spec: [html/report-exception, html/frame-callback-order]
why: Each callback reports its own exception, and the frame goes on.
code: |
  addEventListener('error', (event) => {
    event.preventDefault();
    log('error event');
  });
  requestAnimationFrame(() => {
    throw new Error('thrown');
  });
  requestAnimationFrame(() => log('next callback'));
expect:
  order: [error event, next callback]
