/**
 * @typedef {typeof globalThis & { Bun?: unknown, Deno?: unknown }} ShellGlobal
 * @typedef {((name: string) => unknown) | undefined} Require
 */

/**
 * Finds a way to write a line at once that queues nothing. Node's console.log queues ticks, so Node
 * writes to the descriptor. Bun must load no built-in module before the case, or it hides its
 * first-tick faults; its console.log is safe, as is Deno's.
 *
 * @param {ShellGlobal} global
 * @param {Require} load
 * @returns {(line: string) => void}
 */
export function lineWriter(global, load) {
  var node = global.process;
  if (node && node.versions && node.versions.node && !global.Bun && !global.Deno) {
    var loadBuiltIn = load || node.getBuiltinModule;
    if (loadBuiltIn)
      return descriptorWriter(global, /** @type {typeof import('node:fs')} */ (loadBuiltIn('fs')));
    // A module on an old Node cannot reach `fs` without a job; this writes to standard error.
    var rawDebug = /** @type {{ _rawDebug?: (line: string) => void }} */ (node)._rawDebug;
    if (rawDebug) return rawDebug;
  }
  var print = /** @type {((line: string) => void) | undefined} */ (global.print);
  return print && !global.document ? print : global.console.log.bind(global.console);
}

/**
 * @param {ShellGlobal} global
 * @param {typeof import('node:fs')} fs
 */
function descriptorWriter(global, fs) {
  var writeSync = fs.writeSync;
  var slice = global.Function.prototype.call.bind(global.String.prototype.slice);
  return function (/** @type {string} */ line) {
    for (var rest = line + '\n'; rest !== '';) {
      try {
        rest = slice(rest, writeSync(1, rest));
      } catch (error) {
        // The pipe stops blocking once the case touches process.stdout.
        if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EAGAIN') throw error;
      }
    }
  };
}

/**
 * The best clock that the global has, captured before a case or a fake clock can replace it.
 *
 * @param {ShellGlobal} global
 * @returns {() => number}
 */
export function realClock(global) {
  var hrtime = global.process && global.process.hrtime;
  if (hrtime) {
    return function () {
      var time = hrtime();
      return time[0] * 1e3 + time[1] / 1e6;
    };
  }
  var timing = global.performance;
  return timing && timing.now ? timing.now.bind(timing) : global.Date.now;
}
