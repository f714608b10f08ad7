import { isAbsolute, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { YAML_EXTENSION } from './folder.js';

/** An id prefix or a glob. The path of a case file or of a folder of cases stands for its id. */
export class Pattern {
  readonly #prefixes: string[];
  readonly #glob: ((id: string) => boolean) | undefined;

  constructor(
    readonly typed: string,
    casesFolder: string,
  ) {
    const text = typed.normalize().replace(YAML_EXTENSION, '');
    const below = relative(casesFolder, text);
    const isPath = below !== '' && !below.startsWith('..') && !isAbsolute(below);
    this.#prefixes = isPath ? [text, below.split(sep).join('/')] : [text];
    if (picomatch.scan(text).isGlob) {
      this.#glob = picomatch(this.#prefixes.flatMap((glob) => [glob, `${glob}/**`]));
    }
  }

  matches(id: string): boolean {
    return this.#prefixes.some((prefix) => id.startsWith(prefix)) || (this.#glob?.(id) ?? false);
  }

  /** Whether a file must be read to find the matches: the members of a family are named inside it. */
  mayMatchIn(fileId: string): boolean {
    return (
      !!this.#glob || this.matches(fileId) || this.#prefixes.some((prefix) => prefix.startsWith(`${fileId}/`))
    );
  }
}
