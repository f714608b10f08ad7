title: An observer's exception is reported before the next observer, which still runs
host: window
spec: [html/report-exception, dom/mutation-observer-order, html/checkpoint-not-reentrant]
why: Each callback reports its own exception, inside the one microtask.
code: |
  addEventListener('error', (event) => {
    event.preventDefault();
    log('error event');
  });
  const element = document.createElement('p');
  new MutationObserver(() => {
    throw new Error('thrown');
  }).observe(element, { attributes: true });
  new MutationObserver(() => log('next observer')).observe(element, { attributes: true });
  element.setAttribute('title', 'new');
  queueMicrotask(() => log('microtask'));
expect:
  order: [error event, next observer, microtask]
