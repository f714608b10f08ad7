title: All observers are called from one microtask
host: window
spec: [dom/mutation-microtask, html/microtask-order]
why: >-
  The second mutation joins the microtask that the first queued, so its observer overtakes the microtask in
  between.
code: |
  function observeAndMutate(name) {
    const element = document.createElement('p');
    new MutationObserver(() => log(name)).observe(element, { attributes: true });
    element.setAttribute('title', 'new');
  }
  observeAndMutate('first observer');
  queueMicrotask(() => log('microtask'));
  observeAndMutate('second observer');
expect:
  order: [first observer, second observer, microtask]
