// A preload for wpt-runner, which listens on every interface. It reads its port at once, so the address
// is replaced below `listen`, where no lookup makes binding asynchronous.
const { Server } = require('node:net');

const bind = Server.prototype._listen2;
Server.prototype._listen2 = function (address, port, addressType, ...rest) {
  return bind.call(this, address ?? '127.0.0.1', port, address ? addressType : 4, ...rest);
};
