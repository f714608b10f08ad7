// A microtask queued by a microtask is left for a later task.
const queue = queueMicrotask;
let inMicrotask = false;
globalThis.queueMicrotask = (callback) => {
  if (inMicrotask) return void setTimeout(queueMicrotask, 0, callback);
  queue(() => {
    inMicrotask = true;
    try {
      callback();
    } finally {
      inMicrotask = false;
    }
  });
};
