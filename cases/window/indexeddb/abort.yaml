title: An aborted transaction fails its requests in order, from tasks, and then fires abort
host: window
spec: [indexeddb/abort]
why: abort() itself fires nothing.
unmodelled: The model has no IndexedDB.
code: |
  const opening = indexedDB.open(`abort-${Math.random()}`);
  opening.onupgradeneeded = () => opening.result.createObjectStore('store');
  opening.onsuccess = () => {
    const transaction = opening.result.transaction('store');
    transaction.onabort = () => log('abort');
    for (const name of ['first', 'second'])
      transaction.objectStore('store').get(1).onerror = () => log(`${name} error`);
    transaction.abort();
    queueMicrotask(() => log('microtask'));
  };
expect:
  order: [microtask, first error, second error, abort]
