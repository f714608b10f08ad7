title: A worker's onerror handler takes its place among the listeners, and the loop goes on
host: worker
spec: [html/report-exception, html/event-handler-position, html/timer-order]
why: >-
  An uncaught exception does not end a worker. Returning true cancels the event, which keeps it from the
  owner but not from the next listener.
code: |
  onerror = () => {
    log('handler');
    return true;
  };
  addEventListener('error', () => log('listener'));
  setTimeout(() => {
    throw new Error('thrown');
  }, 0);
  setTimeout(() => log('next timer'), 0);
expect:
  order: [handler, listener, next timer]
