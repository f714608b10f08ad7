import type { Program } from '../../compile/program.js';
import { keepsToItsRealm } from '../browser/traces.js';
import { emulatorAdapter } from './adapter.js';

/** Its windows share most of their classes, and some objects of Node's. */
const REACHES_SHARED = [
  /\b(prototype|__proto__|[gs]etPrototypeOf|definePropert(y|ies)|Object\.(assign|freeze)|Reflect)\b/,
  /\b([A-Z]\w*|performance|crypto|constructor)(\.\w+|\[.*?\])\s*=[^=]/,
  /\bdelete\b(?!\()|\bperformance\.(mark|measure)\b/,
];

function mayTaint(program: Program): boolean {
  if (keepsToItsRealm(program)) return false;
  const { code, files } = program;
  return [code, ...Object.values(files)].some((text) => REACHES_SHARED.some((pattern) => pattern.test(text)));
}

export default emulatorAdapter({
  title: 'happy-dom',
  guest: new URL('./guest/happy-dom.js', import.meta.url),
  options: 'JavaScript evaluation and the loading of iframes, style sheets and images enabled',
  mayTaint,
});
