import { defineGlobals } from '../../../compile/guest/globals.js';
import { watchFaults } from './faults.js';
import { prepareWorker, WORKER_MARKER } from './worker-scope.js';

export const EMPTY_DOCUMENT = '<!doctype html><html><head><meta charset="utf-8"></head><body></body></html>';

/**
 * @typedef {import('../../../compile/program.js').Program} Program
 * @typedef {'frame' | 'worker' | 'this-window'} Scope Where a program gets its global.
 * @typedef {object} Layout The URLs of a program's files.
 * @property {string} [entry] What a script element or a worker loads. A window's script has none: it is inline.
 * @property {string} [code] The case itself.
 * @property {string} [document] The frame's document.
 */

/**
 * Makes the files that load a program. The first statement of each entry tells the harness that the
 * program begins, so what fails earlier has failed to load. A worker is given functions as text, so a
 * bundler must not add calls to them, as esbuild's `keepNames` does.
 *
 * @param {Program} program
 * @param {Scope} scope
 * @param {(name: string, text: string) => string} publish Puts a file beside the case, and gives its URL.
 * @returns {Layout}
 */
export function layOut(program, scope, publish) {
  if (scope !== 'worker' && !program.module) return {};

  const rejections = program.host !== 'ecmascript';
  const inputs = [defineGlobals, watchFaults, JSON.stringify(WORKER_MARKER), rejections].join(',\n');
  const prelude = scope === 'worker' ? `(${String(prepareWorker)})(${inputs});` : '$tickcheckBegin();';

  const code = publish(program.module ? 'case.mjs' : 'case.js', program.code);
  if (!program.module) {
    return { code, entry: publish('entry.js', `${prelude}\nimportScripts(${JSON.stringify(code)});\n`) };
  }
  const imports = [publish('prelude.mjs', prelude), code].map((url) => `import ${JSON.stringify(url)};\n`);
  return { code, entry: publish('entry.mjs', imports.join('')) };
}

/**
 * The layout for a page that has no server. A blob would not do: a page with no origin, such as one from
 * a file, may not import it.
 *
 * @param {Program} program
 * @param {Scope} scope
 */
export function layOutAsData(program, scope) {
  return layOut(
    program,
    scope,
    (_name, text) => `data:text/javascript;charset=utf-8,${encodeURIComponent(text)}`,
  );
}
