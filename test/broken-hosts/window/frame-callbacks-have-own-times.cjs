// Each frame callback gets a later timestamp than the one before it.
const request = requestAnimationFrame;
let calls = 0;
window.requestAnimationFrame = (callback) => request((time) => callback(time + ++calls / 1000));
