// abort() takes effect in a microtask.
const { abort } = AbortController.prototype;
AbortController.prototype.abort = function (reason) {
  queueMicrotask(() => abort.call(this, reason));
};
