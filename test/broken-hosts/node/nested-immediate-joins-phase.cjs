// An immediate set by an immediate runs before the loop goes round.
const set = setImmediate;
let inImmediate = false;
globalThis.setImmediate = (callback, ...args) => {
  if (inImmediate) return process.nextTick(callback, ...args);
  return set(() => {
    inImmediate = true;
    try {
      callback(...args);
    } finally {
      inImmediate = false;
    }
  });
};
