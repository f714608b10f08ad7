// Line breaks and indentation of generated code.

const LONGEST_INLINE_BLOCK = 64;

/** The statements between a pair of braces: on the braces' own line where they are few and short. */
export function layOutBlock(statements: readonly string[]): string {
  const inline = statements.join(' ');
  const fits = statements.length <= 3 && inline.length <= LONGEST_INLINE_BLOCK && !inline.includes('\n');
  return fits ? inline : `\n${statements.join('\n')}\n`;
}

/** Drops the braces that one short statement does not need. */
export function tighten(code: string): string {
  return code
    .replace(/\{\s+\}/g, '{}')
    .replace(/=> \{ (log\('[^']*'\)); \}/g, '=> $1')
    .replace(/=> \{ return (Promise\.\w+\(\)|1); \}/g, '=> $1');
}

export function indent(code: string): string {
  let depth = 0;
  const lines = code.split('\n').flatMap((line) => line.trim() || []);
  const indented = lines.map((line) => {
    if (line.startsWith('}')) depth--;
    const text = '  '.repeat(depth) + line;
    if (line.endsWith('{')) depth++;
    return `${text}\n`;
  });
  return indented.join('');
}
