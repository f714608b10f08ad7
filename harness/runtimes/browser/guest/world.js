import { defineGlobals } from '../../../compile/guest/globals.js';

/**
 * Readies an isolated world of Chromium's for a case.
 *
 * @param {typeof globalThis} global
 * @param {unknown} _load
 * @param {{ binding: string }} settings The global function that hands a text to the driver at once.
 */
export function prepareWorld(global, _load, { binding }) {
  const record = Reflect.get(global, binding);
  Reflect.deleteProperty(global, binding);
  defineGlobals(global, record, performance.now.bind(performance));
}
