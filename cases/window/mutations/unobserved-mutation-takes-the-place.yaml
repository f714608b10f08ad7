title: A mutation that nobody observes still queues the observers' microtask
host: window
spec: [dom/mutation-microtask, html/microtask-order]
why: >-
  DOM queues the microtask at the end of every mutation, so the observed one finds it ahead of the callback.
  Chromium, Firefox and WebKit agree against the standard here, and queue it only with a record.
origin: written first, then found by a hunt on Chromium 156, Firefox 153, WebKit 2.50
code: |
  const [unobserved, observed] = [document.createElement('p'), document.createElement('p')];
  new MutationObserver(() => log('observer')).observe(observed, { attributes: true });
  unobserved.setAttribute('title', 'new');
  queueMicrotask(() => log('microtask'));
  observed.setAttribute('title', 'new');
expect:
  order: [observer, microtask]
