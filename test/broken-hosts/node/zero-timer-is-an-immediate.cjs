// A timer with no delay runs in the check phase.
const { setTimeout: set, clearTimeout: clear } = globalThis;
globalThis.setTimeout = (callback, delay, ...args) =>
  delay ? set(callback, delay, ...args) : setImmediate(() => callback(...args));
globalThis.clearTimeout = (timer) => (timer?.refresh ? clear(timer) : clearImmediate(timer));
