// An interval starts its next wait before its callback, ahead of the timers that the callback sets.
const { setTimeout: set, clearTimeout: clear } = globalThis;
const current = new Map();
globalThis.setInterval = (callback, delay, ...args) => {
  const id = set(repeat, delay);
  function repeat() {
    current.set(id, set(repeat, delay));
    callback(...args);
  }
  return id;
};
globalThis.clearInterval = globalThis.clearTimeout = (id) => clear(current.get(id) ?? id);
