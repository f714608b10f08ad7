// The model's disk has one folder, which is also the working folder. Where it really is, no program may depend on.
import { ENTRY, type Source } from '../../bridge.js';

export const FOLDER = '/case';

/** path.resolve. */
export function resolvePath(...parts: string[]): string {
  const start = parts.findLastIndex((part) => part.startsWith('/'));
  return normalizePath((start < 0 ? [FOLDER, ...parts] : parts.slice(start)).join('/'));
}

/** path.normalize, without a trailing slash. */
export function normalizePath(path: string): string {
  const root = path.startsWith('/') ? '/' : '';
  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '' || segment === '.') continue;
    if (segment !== '..' || segments.at(-1) === '..' || (segments.length === 0 && !root))
      segments.push(segment);
    else segments.pop();
  }
  return root + segments.join('/') || '.';
}

export function dirnameOf(path: string): string {
  return path.includes('/') ? path.slice(0, path.lastIndexOf('/')) || '/' : '.';
}

/** Where ENTRY or a key of `files` lies. */
export function pathOfFile({ module }: Source, file: string): string {
  return resolvePath(file === ENTRY ? `main.${module ? 'mjs' : 'cjs'}` : file);
}

/** The opposite of `pathOfFile`. */
export function fileAt(source: Source, path: string): string | undefined {
  return [...Object.keys(source.files), ENTRY].find((file) => pathOfFile(source, file) === path);
}

export function textOfFile({ code, files }: Source, file: string): string {
  return files[file] ?? code;
}
