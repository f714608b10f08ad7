// The immediates of one check phase run back to back, as in Node 10.
const { setImmediate: set, clearImmediate: clear } = globalThis;
const waiting = new Map();
function runBatch() {
  for (const [immediate, callback] of Array.from(waiting)) {
    clear(immediate);
    if (waiting.delete(immediate)) callback();
  }
}
globalThis.setImmediate = (callback, ...args) => {
  const immediate = set(runBatch);
  waiting.set(immediate, () => callback(...args));
  return immediate;
};
globalThis.clearImmediate = (immediate) => {
  waiting.delete(immediate);
  clear(immediate);
};
