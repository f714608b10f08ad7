// Callbacks of queueMicrotask run in one batch, ahead of promise jobs queued between them.
const queue = queueMicrotask;
const waiting = [];
globalThis.queueMicrotask = (callback) => {
  waiting.push(callback);
  queue(() => {
    while (waiting.length > 0) waiting.shift()();
  });
};
