// Runs a program with stalls and pool completions at given places: node forced-schedule.cjs PROGRAM PLAN
// A step of the plan is `{ at, release?, stall }`. `at` is "line N" (before the timer that this line sets),
// "after line N", "label N" (after the Nth label) or "end" (of the script).
'use strict';
const { closeSync, constants, openSync, writeSync } = require('node:fs');

const [program, plan] = [process.argv[2], JSON.parse(process.argv[3])];
const sleeper = new Int32Array(new SharedArrayBuffer(4));

function spin(ms) {
  for (const until = performance.now() + ms; performance.now() < until;) Atomics.wait(sleeper, 0, 0, 1);
}

/** A thread that opens a FIFO for reading is held there until a writer has come. */
function release(fifo) {
  closeSync(openSync(fifo, constants.O_WRONLY));
}

function arriveAt(place) {
  for (const step of plan.filter(({ at, done }) => at === place && !done)) {
    step.done = true;
    if (step.release) release(step.release);
    spin(step.stall);
  }
}

function callingLine() {
  const frame = new Error().stack.split('\n').find((text) => text.includes(program));
  return /:(\d+):\d+\)?$/.exec(frame)[1];
}

const withStalls =
  (set) =>
  (...args) => {
    const line = callingLine();
    arriveAt(`line ${line}`);
    const timer = set(...args);
    arriveAt(`after line ${line}`);
    return timer;
  };

let labels = 0;
Object.assign(globalThis, {
  setTimeout: withStalls(setTimeout),
  setInterval: withStalls(setInterval),
  spin,
  log(label) {
    writeSync(1, `${label}\n`);
    arriveAt(`label ${++labels}`);
  },
});
require(program);
arriveAt('end');
