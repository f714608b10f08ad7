import { InputError, suggest } from '../suite/problem.js';
import { RUNTIME_NAMES } from './registry.js';
import type { RuntimeRequest } from './runtime.js';

/** Takes `NAME`, `NAME@VERSION` or `NAME=PATH` apart. */
export function parseRequest(id: string): RuntimeRequest {
  const [, name = '', separator, rest = ''] = /^([^@=]*)([@=])?(.*)$/s.exec(id) ?? [];
  if (!RUNTIME_NAMES.includes(name)) {
    throw new InputError({
      cause: `unknown runtime "${name || id}"`,
      hint: suggest(name, RUNTIME_NAMES, 'runtimes'),
    });
  }
  if (separator === undefined) return { id, name };
  if (rest === '') {
    throw new InputError({ cause: `nothing follows "${id}"`, hint: 'write NAME, NAME@VERSION or NAME=PATH' });
  }
  return separator === '@' ? { id, name, version: rest } : { id, name, path: rest };
}
