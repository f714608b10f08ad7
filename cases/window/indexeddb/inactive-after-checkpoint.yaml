title: A transaction takes requests until the end of the checkpoint that follows its creation
host: window
spec: [indexeddb/cleanup, html/checkpoint-after-callback, html/checkpoint-drains]
why: >-
  A nested microtask is still in time. The next listener of the same event is not, though it runs in the
  same task.
unmodelled: The model has no IndexedDB.
code: |
  const opening = indexedDB.open(`inactive-${Math.random()}`);
  opening.onupgradeneeded = () => opening.result.createObjectStore('store');
  let store;
  function attempt(when) {
    try {
      store.get(1);
      log(`${when} active`);
    } catch {
      log(`${when} inactive`);
    }
  }
  opening.addEventListener('success', () => {
    store = opening.result.transaction('store').objectStore('store');
    queueMicrotask(() => queueMicrotask(() => attempt('nested microtask')));
  });
  opening.addEventListener('success', () => attempt('next listener'));
expect:
  order: [nested microtask active, next listener inactive]
