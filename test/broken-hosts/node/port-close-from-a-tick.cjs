// A port emits close from a tick instead of the close phase.
const { close } = MessagePort.prototype;
MessagePort.prototype.close = function (callback) {
  if (callback) this.once('close', callback);
  close.call(this);
  process.nextTick(() => {
    this.emit('close');
    this.removeAllListeners('close');
  });
};
