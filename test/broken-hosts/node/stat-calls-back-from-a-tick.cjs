// fs.stat does its work at once and calls back from a tick, not from the poll phase.
const fs = require('node:fs');
fs.stat = (path, ...rest) => {
  const callback = rest.pop();
  try {
    process.nextTick(callback, null, fs.statSync(path, ...rest));
  } catch (error) {
    process.nextTick(callback, error);
  }
};
