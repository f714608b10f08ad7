// A write that completes at once calls back before write returns.
const { prototype } = require('node:stream').Writable;
const { write } = prototype;
prototype.write = function (...args) {
  if (typeof args.at(-1) !== 'function') return write.apply(this, args);
  const callback = args.pop();
  let called = false;
  const callOnce = (error) => {
    if (!called) callback(error);
    called = true;
  };
  const result = write.call(this, ...args, callOnce);
  if (this.writableLength === 0 && !this.errored) callOnce();
  return result;
};
