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

/**
 * Whether a program could leave something behind that the next program in its tab would see. It errs
 * towards yes, which only costs a new tab. A click leaves user activation and a pointer.
 */
export function mayLeaveTraces({ code, files, features, selfContained }: Program): boolean {
  if (selfContained && !code.includes('globalThis')) return false;
  const texts = [code, ...Object.values(files)].map((text) => text.replace(PLAIN_LABEL, ''));
  return features.includes('trusted-click') || texts.some((text) => NAMED.test(text) || COMPUTED.test(text));
}
