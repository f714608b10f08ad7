import { readFileSync } from 'node:fs';

const IMPORT = /^import\s[^;]*?from '(\.[^']+)';\n/gm;
const texts = new Map<string, string>();

function read(file: URL): string {
  const text = texts.get(file.href) ?? readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  texts.set(file.href, text);
  return text;
}

/**
 * Guest modules and the guest modules that they import, as one run of plain declarations for the body
 * of a function. Guest code therefore uses only `export function` and relative, named imports.
 */
export function guestSource(...files: URL[]): string {
  const included = new Map<string, string>();
  const include = (file: URL) => {
    if (included.has(file.href)) return;
    const text = read(file);
    for (const [, specifier = ''] of text.matchAll(IMPORT)) include(new URL(specifier, file));
    const declarations = text.replace(IMPORT, '').replace(/^export /gm, '');
    included.set(file.href, declarations.replace(/\/\*\*[^]*?\*\/\s*/g, '').trim());
  };
  files.forEach(include);
  return [...included.values()].join('\n\n');
}

/** A value as a JavaScript literal that old engines and HTML script elements read back unchanged. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * One statement that calls a guest module's function as `name(global, require, settings)`, and leaves
 * no name behind. `require` is undefined where there is none.
 */
export function guestCall(file: URL, name: string, settings: unknown = {}): string {
  return [
    '(function (global, load) {',
    guestSource(file),
    `${name}(global, load, ${literal(settings)});`,
    '})(',
    "  typeof globalThis === 'object' ? globalThis : Function('return this')(),",
    '  (function () { try { return require; } catch (absent) {} })()',
    ');',
  ].join('\n');
}
