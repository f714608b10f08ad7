// requestIdleCallback is the usual stand-in, a timer, and so does not wait for other tasks.
window.requestIdleCallback = (callback) =>
  setTimeout(() => callback({ didTimeout: false, timeRemaining: () => 1 }));
window.cancelIdleCallback = (id) => clearTimeout(id);
