// A tick queued by a tick runs before those that were already waiting.
const { nextTick } = process;
const waiting = [];
let nested;
function runOne() {
  nested = [];
  try {
    waiting.shift()();
  } finally {
    waiting.unshift(...nested);
    nested = undefined;
  }
}
process.nextTick = (callback, ...args) => {
  (nested ?? waiting).push(() => callback(...args));
  nextTick(runOne);
};
