import type { Program } from '../../compile/program.js';
import { emulatorAdapter } from './adapter.js';

/** Its windows share most of their classes, and some objects of Node's. */
const REACHES_SHARED = [
  /\b(prototype|__proto__|[gs]etPrototypeOf|definePropert(y|ies)|Object\.(assign|freeze)|Reflect)\b/,
  /\b([A-Z]\w*|performance|crypto|constructor)(\.\w+|\[.*?\])\s*=[^=]/,
  /\bdelete\b(?!\()|\bperformance\.(mark|measure)\b/,
];

function mayTaint({ code, files, selfContained }: Program): boolean {
  if (selfContained && !code.includes('globalThis')) return false;
  return [code, ...Object.values(files)].some((text) => REACHES_SHARED.some((pattern) => pattern.test(text)));
}

export default emulatorAdapter({
  title: 'happy-dom',
  guest: new URL('./guest/happy-dom.js', import.meta.url),
  options: 'enableJavaScriptEvaluation',
  mayTaint,
});
