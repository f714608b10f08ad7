import type { Target } from './target.js';

/** What a browser may fire at a window or a node on its own, and the model never does. */
const PAGE_EVENT =
  /^(animation|transition|page|focus|blur$|resize$|scroll|select|(before)?unload$|visibilitychange$|readystatechange$|DOM|storage$|(on|off)line$)/;

/** What comes with a real click. */
const INPUT_EVENT = /^(pointer|mouse|touch|drag)/;

/** Whether a listener could be called in a real host by something that the model leaves out. */
export function isUnmodelledEvent(target: Target, type: string): boolean {
  const { global } = target;
  // HTML fires a port's close event from no task, and no browser fires it at all.
  if (target.isPort) return type === 'close';
  const isWindow = target === global.target && global.loop.kind === 'window';
  if (!isWindow && !target.isNode) return false;
  if (INPUT_EVENT.test(type)) return global.run.source.needs.includes('trusted-click');
  return PAGE_EVENT.test(type) || (isWindow && type === 'load');
}
