title: An observer of two nodes is called once for both
host: window
spec: [dom/mutation-observer-order]
why: The records are queued on the observer and not on its registrations.
code: |
  const observer = new MutationObserver((records) => log(`${records.length} records`));
  for (const element of [document.createElement('p'), document.createElement('p')]) {
    observer.observe(element, { attributes: true });
    element.setAttribute('title', 'new');
  }
  queueMicrotask(() => log('later microtask'));
expect:
  order: [2 records, later microtask]
