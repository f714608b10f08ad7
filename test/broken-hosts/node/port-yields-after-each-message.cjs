// A port's message listener gets one message in each iteration of the loop.
const { on } = MessagePort.prototype;
MessagePort.prototype.on = function (event, listener) {
  if (event !== 'message') return on.call(this, event, listener);
  const waiting = [];
  const deliver = () => {
    listener.call(this, waiting.shift());
    if (waiting.length > 0) setImmediate(deliver);
  };
  return on.call(this, event, (message) => {
    if (waiting.push(message) === 1) setImmediate(deliver);
  });
};
