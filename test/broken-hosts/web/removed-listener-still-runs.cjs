// A listener that is removed during a dispatch is still called in that dispatch.
const { dispatchEvent, removeEventListener } = EventTarget.prototype;
let removals;
EventTarget.prototype.removeEventListener = function (...args) {
  const remove = () => removeEventListener.apply(this, args);
  if (removals) removals.push(remove);
  else remove();
};
EventTarget.prototype.dispatchEvent = function (event) {
  const outer = removals;
  removals = [];
  const result = dispatchEvent.call(this, event);
  for (const remove of removals) remove();
  removals = outer;
  return result;
};
