// A tick queued by a tick waits until the microtasks have run.
const { nextTick } = process;
let inTick = false;
process.nextTick = (callback, ...args) => {
  if (inTick) return queueMicrotask(() => process.nextTick(callback, ...args));
  nextTick(() => {
    inTick = true;
    try {
      callback(...args);
    } finally {
      inTick = false;
    }
  });
};
