// Closing a port takes back the messages that it has just posted.
const { postMessage, close } = MessagePort.prototype;
const closed = new WeakSet();
MessagePort.prototype.postMessage = function (...args) {
  queueMicrotask(() => closed.has(this) || postMessage.apply(this, args));
};
MessagePort.prototype.close = function () {
  closed.add(this);
  close.call(this);
};
