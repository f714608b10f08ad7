// The events of an aborted XMLHttpRequest come after abort() has returned.
const { abort } = XMLHttpRequest.prototype;
XMLHttpRequest.prototype.abort = function () {
  queueMicrotask(() => abort.call(this));
};
