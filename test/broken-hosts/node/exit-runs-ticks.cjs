// A tick queued by an exit listener runs instead of being dropped.
process.once('exit', () => {
  process.nextTick = (callback, ...args) => queueMicrotask(() => callback(...args));
});
