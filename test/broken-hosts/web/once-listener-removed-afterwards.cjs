// A once listener is removed after its call, so a dispatch from inside it calls it again.
const { addEventListener } = EventTarget.prototype;
EventTarget.prototype.addEventListener = function (type, listener, options) {
  if (!options?.once) return addEventListener.call(this, type, listener, options);
  const callThenRemove = (event) => {
    listener.call(this, event);
    this.removeEventListener(type, callThenRemove, options);
  };
  addEventListener.call(this, type, callThenRemove, { ...options, once: false });
};
