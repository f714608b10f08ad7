// Resize observers are called in the next frame, among its frame callbacks.
window.ResizeObserver = class extends ResizeObserver {
  constructor(callback) {
    super((entries, observer) => requestAnimationFrame(() => callback(entries, observer)));
  }
};
