title: An observer that another observer wakes waits for the next microtask
host: window
spec: [dom/mutation-during-notify, html/microtask-order]
why: The observers to call are chosen when the microtask starts, and the second had no record then.
reports:
  - https://github.com/whatwg/dom/issues/713
code: |
  const [first, second] = [document.createElement('p'), document.createElement('p')];
  new MutationObserver(() => {
    log('waker');
    second.setAttribute('title', 'new');
  }).observe(first, { attributes: true });
  new MutationObserver(() => log('woken')).observe(second, { attributes: true });
  first.setAttribute('title', 'new');
  queueMicrotask(() => log('microtask'));
expect:
  order: [waker, microtask, woken]
