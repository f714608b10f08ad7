title: An observer that is still to be called also gets the record that an earlier one makes
host: window
spec: [dom/mutation-during-notify, dom/mutation-observer-order]
why: >-
  Each observer's records are taken only when its turn comes. The new microtask then finds nothing left for
  it.
code: |
  const [first, second] = [document.createElement('p'), document.createElement('p')];
  new MutationObserver(() => second.setAttribute('title', 'again')).observe(first, { attributes: true });
  new MutationObserver((records) => log(`${records.length} records`)).observe(second, {
    attributes: true,
  });
  first.setAttribute('title', 'new');
  second.setAttribute('title', 'new');
  setTimeout(() => log('timer'), 0);
expect:
  order: [2 records, timer]
