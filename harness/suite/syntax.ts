import { parse, type Program } from 'acorn';
import type { Source } from './case.js';

export interface SyntaxFault {
  /** The index into the code. */
  index: number;
  line: number;
  column: number;
  cause: string;
  hint: string;
}

type Code = Pick<Source, 'code' | 'module' | 'host'>;

/** @throws SyntaxError */
export function parseCode({ code, module, host }: Code): Program {
  const script = host === 'node' ? 'commonjs' : 'script';
  return parse(code, { ecmaVersion: 'latest', sourceType: module ? 'module' : script });
}

/** The syntax tree of one of a case's `files`, if it is JavaScript. One may be broken on purpose. */
export function parseFile(name: string, code: string): Program | undefined {
  if (!/\.[cm]?js$/i.test(name)) return undefined;
  for (const module of name.endsWith('.mjs') ? [true] : [false, true]) {
    try {
      return parseCode({ code, module, host: 'node' });
    } catch {
      continue;
    }
  }
  return undefined;
}

export function findSyntaxFault(source: Code): SyntaxFault | undefined {
  try {
    parseCode(source);
    return undefined;
  } catch (error) {
    const { message, pos, loc } = error as SyntaxError & {
      pos?: number;
      loc?: { line: number; column: number };
    };
    const isModule = !source.module && !findSyntaxFault({ ...source, module: true });
    return {
      index: pos ?? 0,
      line: loc?.line ?? 1,
      column: (loc?.column ?? 0) + 1,
      cause: `JavaScript syntax error: ${message.replace(/ \(\d+:\d+\)$/, '')}`,
      hint: isModule
        ? 'this is module syntax: set "module: true" in a case, or name a snippet .mjs'
        : 'look for an unclosed bracket or quote here or just before',
    };
  }
}
