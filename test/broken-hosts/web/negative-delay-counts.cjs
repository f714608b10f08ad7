// A negative delay loses its sign instead of becoming zero.
const set = setTimeout;
globalThis.setTimeout = (callback, delay, ...args) => set(callback, Math.abs(delay ?? 0), ...args);
