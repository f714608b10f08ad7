// A frame callback cannot be cancelled from another callback of its frame.
const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = window;
let inFrame = false;
window.requestAnimationFrame = (callback) =>
  request((time) => {
    inFrame = true;
    try {
      callback(time);
    } finally {
      inFrame = false;
    }
  });
window.cancelAnimationFrame = (id) => {
  if (!inFrame) cancel(id);
};
