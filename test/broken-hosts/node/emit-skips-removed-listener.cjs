// emit skips a listener that was removed after it began, as EventTarget does.
const { prototype } = require('node:events');
const { emit } = prototype;
prototype.emit = function (event, ...args) {
  const listeners = this.rawListeners(event);
  if (listeners.length < 2) return emit.call(this, event, ...args);
  for (const listener of listeners)
    if (this.rawListeners(event).includes(listener)) listener.apply(this, args);
  return true;
};
