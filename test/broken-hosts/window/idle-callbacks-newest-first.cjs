// Each idle task runs the newest waiting callback instead of the oldest.
const { requestIdleCallback: request, cancelIdleCallback: cancel } = window;
let waiting = [];
window.requestIdleCallback = (callback, options) => {
  const id = request((deadline) => waiting.pop().callback(deadline), options);
  waiting.push({ id, callback });
  return id;
};
window.cancelIdleCallback = (id) => {
  waiting = waiting.filter((entry) => entry.id !== id);
  cancel(id);
};
