title: An observer gets every record made before its microtask starts, in one call
host: window
spec: [dom/mutation-microtask, dom/mutation-observer-order]
why: That includes the record made by an earlier microtask. The later mutations do not move the call back.
code: |
  const element = document.createElement('p');
  new MutationObserver((records) =>
    log(records.map((record) => record.attributeName).join(' and ')),
  ).observe(element, { attributes: true });
  queueMicrotask(() => element.setAttribute('second', ''));
  element.setAttribute('first', '');
  queueMicrotask(() => log('later microtask'));
expect:
  order: [first and second, later microtask]
