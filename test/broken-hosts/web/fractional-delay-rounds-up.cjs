// A delay with a fraction is rounded up instead of cut off.
const set = setTimeout;
globalThis.setTimeout = (callback, delay, ...args) => set(callback, Math.ceil(delay ?? 0), ...args);
