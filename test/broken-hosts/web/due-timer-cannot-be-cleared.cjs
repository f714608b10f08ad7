// A timer still fires if it was already due when it was cleared.
const { setTimeout: set, clearTimeout: clear } = globalThis;
const dueAt = new Map();
globalThis.setTimeout = (callback, delay = 0, ...args) => {
  const timer = set(callback, delay, ...args);
  dueAt.set(timer, performance.now() + Number(delay));
  return timer;
};
globalThis.clearTimeout = (timer) => {
  if (!(dueAt.get(timer) <= performance.now())) clear(timer);
};
