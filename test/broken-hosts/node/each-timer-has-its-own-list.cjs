// Timers run strictly in order of their due times, as if each had a list of its own.
const { setTimeout: set, clearTimeout: clear } = globalThis;
let waiting = [];
globalThis.setTimeout = (callback, delay, ...args) => {
  const timer = set(() => waiting.shift()?.run(), delay);
  waiting.push({ timer, due: performance.now() + Math.max(delay || 1, 1), run: () => callback(...args) });
  waiting.sort((a, b) => a.due - b.due);
  return timer;
};
globalThis.clearTimeout = (timer) => {
  waiting = waiting.filter((entry) => entry.timer !== timer);
  clear(timer);
};
