title: A subtree observer sees a removed node until its next call
host: window
spec: [dom/transient-observer, dom/mutation-microtask]
why: The change made right after the removal is recorded. The one made after the observer has run is not.
code: |
  const root = document.createElement('div');
  const child = root.appendChild(document.createElement('p'));
  new MutationObserver((records) => {
    for (const record of records) log(record.attributeName || 'removal');
  }).observe(root, { attributes: true, childList: true, subtree: true });
  child.remove();
  child.setAttribute('early', '');
  queueMicrotask(() => child.setAttribute('late', ''));
  setTimeout(() => log('timer'), 0);
expect:
  order: [removal, early, timer]
