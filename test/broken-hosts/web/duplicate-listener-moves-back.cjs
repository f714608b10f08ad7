// Adding a listener again moves it to the end of the list.
const { addEventListener } = EventTarget.prototype;
EventTarget.prototype.addEventListener = function (type, listener, options) {
  this.removeEventListener(type, listener, options);
  addEventListener.call(this, type, listener, options);
};
