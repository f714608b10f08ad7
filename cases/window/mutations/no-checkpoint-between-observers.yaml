title: No microtask runs between two observers
host: window
spec: [html/checkpoint-not-reentrant, dom/mutation-observer-order]
why: >-
  The first callback leaves the stack empty, which would start a checkpoint if one were not in progress
  already.
code: |
  const element = document.createElement('p');
  new MutationObserver(() => {
    log('first observer');
    queueMicrotask(() => log('microtask'));
  }).observe(element, { attributes: true });
  new MutationObserver(() => log('second observer')).observe(element, { attributes: true });
  element.setAttribute('title', 'new');
expect:
  order: [first observer, second observer, microtask]
