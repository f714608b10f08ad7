import { full } from 'acorn-walk';
import { findSyntaxFault, parseCode } from '../../../suite/syntax.js';
import { outside } from '../../bridge.js';

/**
 * Until 2019, `await` resolved a new promise with its operand even if that was one, which takes two more jobs.
 * Returning from an async function still does so, and this passes each operand through one. Lines stay as they are.
 * https://github.com/tc39/ecma262/pull/1250
 */
export function withLongAwaits(code: string): string {
  const script = { host: 'node', code, module: false } as const;
  if (!code.includes('async') || findSyntaxFault(script)) return code;
  const insertions: { at: number; text: string }[] = [];
  full(parseCode(script), (node) => {
    const isAsyncGenerator = 'generator' in node && node.generator && node.async;
    if (isAsyncGenerator || (node.type === 'ForOfStatement' && node.await))
      outside('async iteration in Node 10');
    if (node.type !== 'AwaitExpression') return;
    insertions.push(
      { at: node.start + 'await'.length, text: '(async(value)=>value)(' },
      { at: node.end, text: ')' },
    );
  });
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce(
      (text, insertion) => text.slice(0, insertion.at) + insertion.text + text.slice(insertion.at),
      code,
    );
}
