// An immediate cannot be cleared by another immediate.
const { setImmediate: set, clearImmediate: clear } = globalThis;
let inImmediate = false;
globalThis.setImmediate = (callback, ...args) =>
  set(() => {
    inImmediate = true;
    try {
      callback(...args);
    } finally {
      inImmediate = false;
    }
  });
globalThis.clearImmediate = (immediate) => {
  if (!inImmediate) clear(immediate);
};
