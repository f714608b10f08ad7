// An interval waits 2 ms longer than asked, so a later timeout of the same delay overtakes it.
const set = setInterval;
globalThis.setInterval = (callback, delay = 0, ...args) => set(callback, Math.max(delay, 1) + 2, ...args);
