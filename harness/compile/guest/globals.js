/**
 * Defines a case's globals. Nothing here reads anything that a case could have patched since.
 *
 * @param {typeof globalThis} global
 * @param {(label: string) => void} record Takes a label at once, and queues nothing that the case can see.
 * @param {() => number} now A real monotonic clock, in milliseconds.
 */
export function defineGlobals(global, record, now) {
  var toText = global.String;
  var stallBudget = 250;

  /** @param {unknown} label */
  function log(label) {
    record(toText(label));
  }

  /** @param {number} ms */
  function spin(ms) {
    // Waiting until the clock is past the end keeps "at least" true on a coarse clock.
    var end = now() + +ms;
    while (now() <= end);
  }

  /**
   * What `--shake` calls. The budget keeps a stall inside a loop from using up the time limit.
   * @param {number} ms
   */
  function stall(ms) {
    if (ms > stallBudget) return;
    stallBudget -= ms;
    spin(ms);
  }

  /** @type {[string, unknown][]} */
  var globals = [
    ['log', log],
    ['spin', spin],
    ['$tickcheckStall', stall],
  ];
  globals.forEach(function (entry) {
    // A function that the case declares under the same name has been hoisted already, and wins.
    var declared = global.Object.getOwnPropertyDescriptor(global, entry[0]);
    if (declared && !declared.configurable) return;
    global.Object.defineProperty(global, entry[0], { value: entry[1], writable: true, configurable: true });
  });
}
