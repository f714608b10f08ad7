// A second disposeAsync gets the promise of the first.
const { disposeAsync } = AsyncDisposableStack.prototype;
const disposals = new WeakMap();
AsyncDisposableStack.prototype.disposeAsync = function () {
  if (!disposals.has(this)) disposals.set(this, disposeAsync.call(this));
  return disposals.get(this);
};
