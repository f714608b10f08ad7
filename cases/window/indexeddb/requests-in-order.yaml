title: Requests report in order, a success listener's microtask can add one, and the next writer waits for them all
host: window
spec:
  [
    indexeddb/request-order,
    indexeddb/active-during-event,
    indexeddb/transaction-order,
    html/checkpoint-after-callback,
  ]
why: This is what lets a promise wrapper await one request after another inside a transaction.
unmodelled: The model has no IndexedDB.
code: |
  const opening = indexedDB.open(`requests-${Math.random()}`);
  opening.onupgradeneeded = () => opening.result.createObjectStore('store');
  opening.onsuccess = async () => {
    const [older, newer] = [1, 2].map(() => opening.result.transaction('store', 'readwrite'));
    newer.objectStore('store').get(1).onsuccess = () => log('newer transaction');
    older.oncomplete = () => log('complete');
    const store = older.objectStore('store');
    const first = new Promise((resolve) => (store.put('value', 1).onsuccess = resolve));
    store.get(1).onsuccess = () => log('second request');
    await first;
    log('first request');
    store.get(1).onsuccess = () => log('added request');
  };
expect:
  order: [first request, second request, added request, complete, newer transaction]
