title: A worker's onerror handler takes its place among the listeners, and the loop goes on
host: worker
spec: [html/report-exception, html/event-handler-position, html/checkpoint-after-callback, html/timer-order]
why: >-
  No script is on the stack when a timer's exception is reported, so a checkpoint follows the handler.
  Returning true cancels the event.
code: |
  onerror = () => {
    log('handler');
    queueMicrotask(() => log('microtask'));
    return true;
  };
  addEventListener('error', () => log('listener'));
  setTimeout(() => {
    throw new Error('thrown');
  }, 0);
  setTimeout(() => log('next timer'), 0);
expect:
  order: [handler, microtask, listener, next timer]
