// A timer needs as many calls of ref as it has had of unref.
const probe = setTimeout(() => {});
clearTimeout(probe);
const prototype = Object.getPrototypeOf(probe);
const { ref, unref } = prototype;
const counts = new WeakMap();
function count(timer, change) {
  counts.set(timer, (counts.get(timer) ?? 1) + change);
  return (counts.get(timer) > 0 ? ref : unref).call(timer);
}
prototype.ref = function () {
  return count(this, 1);
};
prototype.unref = function () {
  return count(this, -1);
};
