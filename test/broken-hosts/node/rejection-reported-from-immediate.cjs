// unhandledRejection waits for the check phase.
const { emit } = process;
process.emit = function (event, ...args) {
  if (event !== 'unhandledRejection' || this.listenerCount(event) === 0)
    return emit.call(this, event, ...args);
  setImmediate(() => emit.call(this, event, ...args));
  return true;
};
