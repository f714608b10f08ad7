// refresh does nothing for a timer that has already run.
const probe = setTimeout(() => {});
clearTimeout(probe);
const prototype = Object.getPrototypeOf(probe);
const { refresh } = prototype;
prototype.refresh = function () {
  return this._destroyed ? this : refresh.call(this);
};
