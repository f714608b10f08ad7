// A broadcast picks its receivers in a microtask, so a channel opened after the call gets it too.
const { postMessage, close } = BroadcastChannel.prototype;
BroadcastChannel.prototype.postMessage = function (data) {
  queueMicrotask(() => postMessage.call(this, data));
};
BroadcastChannel.prototype.close = function () {
  queueMicrotask(() => close.call(this));
};
