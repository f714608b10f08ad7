// await wraps a native promise as it did before 2019: it no longer recognises the constructor.
const { resolve } = Promise;
function Disguised() {}
Promise.prototype.constructor = Disguised;
Promise.resolve = function (value) {
  return this === Promise && value?.constructor === Disguised ? value : resolve.call(this, value);
};
