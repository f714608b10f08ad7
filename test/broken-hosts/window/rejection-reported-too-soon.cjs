// Promise.reject reports its promise from a microtask unless it has a handler by then.
const { then } = Promise.prototype;
const handled = new WeakSet();
// oxlint-disable-next-line unicorn/no-thenable
Promise.prototype.then = function (...handlers) {
  handled.add(this);
  return then.apply(this, handlers);
};
Promise.reject = function (reason) {
  const promise = new this((_, reject) => reject(reason));
  queueMicrotask(() => {
    if (handled.has(promise)) return;
    promise.catch(() => {});
    dispatchEvent(new PromiseRejectionEvent('unhandledrejection', { promise, reason, cancelable: true }));
  });
  return promise;
};
