// A data listener gets what is buffered during the call that adds it.
const { prototype } = require('node:stream').Readable;
const { on } = prototype;
prototype.on = function (event, listener) {
  on.call(this, event, listener);
  if (event === 'data') while (this.readableFlowing && this.read() !== null);
  return this;
};
