// A frame callback that is requested from a frame callback runs at the end of the same frame.
const request = requestAnimationFrame;
let nested;
window.requestAnimationFrame = (callback) => {
  if (nested) return -nested.push(callback);
  return request((time) => {
    const joined = (nested = []);
    try {
      callback(time);
    } finally {
      nested = undefined;
    }
    for (const late of joined) late(time);
  });
};
