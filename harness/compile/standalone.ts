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

/** A program that runs in a process of its own and reports its labels on standard output. */
export function standalone(program: Program, setup = ''): ProgramFiles {
  const settings = { marker: markerFor(program), host: program.host };
  return withPrelude(program, `${guestCall(PRELUDE, 'prelude', settings)}\n${setup}`);
}

/** Lays a program out so that `prelude`, which is plain statements, runs before any of its code. */
export function withPrelude(
  program: Pick<Program, 'code' | 'module' | 'files'>,
  prelude: string,
): ProgramFiles {
  const unused = (name: string): string => (name in program.files ? unused(`_${name}`) : name);
  const code = `${program.code.replace(/^#!/, '//')}\n`;
  const entry = unused(program.module ? 'case.mjs' : 'case.cjs');

  // Imported modules run before the first statement of their importer, and they log too.
  if (program.module && Object.keys(program.files).length > 0) {
    const name = unused('prelude.mjs');
    return { entry, files: { ...program.files, [name]: prelude, [entry]: `import './${name}';\n${code}` } };
  }
  const directive = STRICT_DIRECTIVE.test(code) ? "'use strict';\n" : '';
  return { entry, files: { ...program.files, [entry]: `${directive}${prelude}\n// The case:\n${code}` } };
}
