title: An observer that has lost its records is not called
host: window
spec: [dom/mutation-take-records]
why: The microtask is already queued, but passes over an observer with nothing to deliver.
code: |
  const element = document.createElement('p');
  new MutationObserver(() => {
    log('first observer');
    empty();
  }).observe(element, { attributes: true });
  const emptied = new MutationObserver(() => log('emptied observer'));
  emptied.observe(element, { attributes: true });
  element.setAttribute('title', 'new');
  setTimeout(() => log('timer'), 0);
each:
  take-records: const empty = () => emptied.takeRecords();
  disconnect: const empty = () => emptied.disconnect();
expect:
  order: [first observer, timer]
