title: An error reported by an error listener fires no second error event
host: window
spec: [html/error-reporting-mode, html/report-error]
why: Without this guard, a listener that fails would be called for its own failure without end.
code: |
  let calls = 0;
  addEventListener('error', (event) => {
    event.preventDefault();
    log('error event');
    if (++calls === 1) reportError(new Error('inner'));
  });
  reportError(new Error('outer'));
  setTimeout(() => log('timer'), 0);
expect:
  order: [error event, timer]
