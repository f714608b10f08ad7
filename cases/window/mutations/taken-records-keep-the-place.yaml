title: Taking the records does not take back the queued microtask
host: window
spec: [dom/mutation-take-records, dom/mutation-microtask]
why: The second mutation finds the microtask still queued, so the observer runs in the place of the first.
code: |
  const element = document.createElement('p');
  const observer = new MutationObserver((records) => log(`observer gets ${records[0].attributeName}`));
  observer.observe(element, { attributes: true });
  element.setAttribute('first', '');
  observer.takeRecords();
  queueMicrotask(() => log('microtask'));
  element.setAttribute('second', '');
expect:
  order: [observer gets second, microtask]
