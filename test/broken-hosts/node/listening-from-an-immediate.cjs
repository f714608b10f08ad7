// A server emits listening from the check phase instead of a tick.
const { prototype } = require('node:net').Server;
const { emit } = prototype;
prototype.emit = function (event, ...args) {
  if (event !== 'listening') return emit.call(this, event, ...args);
  setImmediate(() => emit.call(this, event, ...args));
  return true;
};
