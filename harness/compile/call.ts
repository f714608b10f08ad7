// Guest code as a statement. This is free of `node:*`, so that a page can probe its own browser.

/** A value as a JavaScript literal that old engines and HTML script elements read back unchanged. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * One statement that calls one of the declared functions as `name(global, require, settings)`, and leaves
 * no name behind. `require` is undefined where there is none.
 */
export function callAmong(declarations: string, name: string, settings: unknown): string {
  return [
    '(function (global, load) {',
    declarations,
    `${name}(global, load, ${literal(settings)});`,
    '})(',
    "  typeof globalThis === 'object' ? globalThis : Function('return this')(),",
    '  (function () { try { return require; } catch (absent) {} })()',
    ');',
  ].join('\n');
}
