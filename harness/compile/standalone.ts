import { createHash } from 'node:crypto';
import { guestCall } from './guest.js';
import type { Program } from './program.js';

const PRELUDE = new URL('./guest/prelude.js', import.meta.url);
const STRICT_DIRECTIVE = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(['"])use strict\1/;

/** A program as files in one folder. */
export interface ProgramFiles {
  entry: string;
  files: Record<string, string>;
}

/** What starts each line of the label protocol. It is made from the code, so the code cannot contain it. */
export function markerFor({ code }: Pick<Program, 'code'>): string {
  return `@tickcheck-${createHash('sha1').update(code).digest('hex').slice(0, 8)}`;
}

/** What a program needs ahead of it to run in a process of its own and report on standard output. */
export function preludeFor(program: Program, startsLater?: true): string {
  return guestCall(PRELUDE, 'prelude', { marker: markerFor(program), host: program.host, startsLater });
}

/** A program that runs in a process of its own. `setup` is statements that run after the prelude, untimed. */
export function standalone(program: Program, setup = ''): ProgramFiles {
  if (!setup) return withPrelude(program, `${preludeFor(program)}\n`);
  const start = guestCall(PRELUDE, 'announceStart', { marker: markerFor(program) });
  return withPrelude(program, [preludeFor(program, true), setup, start].join('\n'));
}

export function isStrict(code: string): boolean {
  return STRICT_DIRECTIVE.test(code);
}

const withoutHashbang = (code: string) => code.replace(/^#!/, '//');

/** One script of both, which is strict if the code is. */
export function afterPrelude(code: string, prelude: string): string {
  const body = withoutHashbang(code);
  return `${isStrict(body) ? "'use strict';\n" : ''}${prelude}\n// The case:\n${body}\n`;
}

/** Lays a program out so that `prelude`, which is plain statements, runs before any of its code. */
export function withPrelude(
  { code, module, files }: Pick<Program, 'code' | 'module' | 'files'>,
  prelude: string,
): ProgramFiles {
  const unused = (name: string): string => (name in files ? unused(`_${name}`) : name);
  const entry = unused(module ? 'case.mjs' : 'case.cjs');
  if (!module || Object.keys(files).length === 0) {
    return { entry, files: { [entry]: afterPrelude(code, prelude), ...files } };
  }
  // Imported modules run before the first statement of their importer, and they log too.
  const name = unused('prelude.mjs');
  return {
    entry,
    files: { [entry]: `import './${name}';\n${withoutHashbang(code)}\n`, ...files, [name]: prelude },
  };
}
