// A server emits close without waiting for its connections to end.
const { prototype } = require('node:net').Server;
const { close } = prototype;
prototype.close = function (callback) {
  close.call(this, callback);
  process.nextTick(() => {
    this.emit('close');
    this.removeAllListeners('close');
  });
  return this;
};
