// beforeExit is not emitted again after a listener has given the loop more work.
const { emit } = process;
let emitted = false;
process.emit = function (event, ...args) {
  if (event === 'beforeExit') {
    if (emitted) return false;
    emitted = true;
  }
  return emit.call(this, event, ...args);
};
