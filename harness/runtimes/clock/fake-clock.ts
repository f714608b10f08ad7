import type { SetUp } from '../library/on-node.js';

/** How far one advance goes: past any timer that a case would wait for on a real clock. */
export const SPAN_MS = 60_000;

export const CLOCK_HOSTS = ['ecmascript', 'web'] as const;

/** The set-up for a function of guest/clocks.js. */
export function clockSetUp(name: string, folder?: string): SetUp {
  return { guest: new URL('./guest/clocks.js', import.meta.url), name, settings: { folder, span: SPAN_MS } };
}

/** The epilogue for a clock that is advanced synchronously. */
export const ADVANCE = '$tickcheckAdvance();';
