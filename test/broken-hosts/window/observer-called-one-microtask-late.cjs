// Each mutation observer is called from a further microtask of its own.
window.MutationObserver = class extends MutationObserver {
  constructor(callback) {
    super((records, observer) => queueMicrotask(() => callback(records, observer)));
  }
};
