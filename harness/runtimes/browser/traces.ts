import type { Program } from '../../compile/program.js';

/** What outlives a frame, or belongs to the whole origin or tab. */
const SHARED = [
  // Storage.
  'indexedDB|localStorage|sessionStorage|cookie|cookieStore|caches|storage|storageBuckets|serviceWorker|locks',
  // A worker ends some time after its owner, and can broadcast until then.
  'BroadcastChannel|Worker|SharedWorker',
  // Session history.
  'history|navigation',
  // The harness's own page.
  'parent|top|frameElement',
];

const NAMED = new RegExp(`(?<![\\w$-])(${SHARED.join('|')})(?![\\w$-])`);
const COMPUTED = /\b(window|self|globalThis|this)\s*\[|\b(eval|Function)\s*\(/;
const PLAIN_LABEL = /\blog\(\s*'[^'\\]*'\s*\)/g;

/** Whether a program cannot get hold of anything of its host's. */
export function keepsToItsRealm({ code, selfContained }: Program): boolean {
  return selfContained && !code.includes('globalThis');
}

/** Whether a program is over once its realm's job queue is empty, and touches nothing else. */
export function fitsBareRealm(program: Program): boolean {
  return program.host === 'ecmascript' && keepsToItsRealm(program) && !program.code.includes('waitAsync');
}

/**
 * Whether a program could leave something behind that the next program in its tab would see. It errs
 * towards yes, which only costs a new tab. A click leaves user activation and a pointer.
 */
export function mayLeaveTraces(program: Program): boolean {
  const { code, files, features } = program;
  if (keepsToItsRealm(program)) return false;
  const texts = [code, ...Object.values(files)].map((text) => text.replace(PLAIN_LABEL, ''));
  return features.includes('trusted-click') || texts.some((text) => NAMED.test(text) || COMPUTED.test(text));
}
