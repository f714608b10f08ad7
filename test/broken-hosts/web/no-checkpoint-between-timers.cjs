// Zero-delay timers that are waiting together run in one task, with no microtasks between them.
const { setTimeout: set, clearTimeout: clear } = globalThis;
const waiting = new Map();
function runBatch() {
  for (const [timer, callback] of Array.from(waiting)) if (waiting.delete(timer)) callback();
}
globalThis.setTimeout = (callback, delay, ...args) => {
  if (delay) return set(callback, delay, ...args);
  const timer = set(runBatch);
  waiting.set(timer, () => callback(...args));
  return timer;
};
globalThis.clearTimeout = (timer) => {
  waiting.delete(timer);
  clear(timer);
};
