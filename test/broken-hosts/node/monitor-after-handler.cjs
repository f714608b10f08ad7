// uncaughtExceptionMonitor is emitted after uncaughtException.
const { emit } = process;
process.emit = function (event, ...args) {
  if (event === 'uncaughtExceptionMonitor') return false;
  const result = emit.call(this, event, ...args);
  if (event === 'uncaughtException') emit.call(this, 'uncaughtExceptionMonitor', ...args);
  return result;
};
