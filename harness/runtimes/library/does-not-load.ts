import { InputError, messageOf } from '../../suite/problem.js';
import type { RuntimeRequest } from '../runtime.js';

/** Blames the library, not Node, when `node` could not start with the library loaded. */
export function doesNotLoad({ id }: RuntimeRequest, node: string, error: unknown): InputError {
  return new InputError({
    cause: `${id} does not load: ${messageOf(error).split('\n')[0]?.split(`${node}: `).at(-1)}`,
    hint: 'a working copy must have its dependencies installed and be built; a release must have the API, and run on this Node',
  });
}
