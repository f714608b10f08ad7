import { stripVTControlCharacters } from 'node:util';

/** Columns as wide as their widest cell. The first `textColumns` are set left, the rest right. */
export function formatTable(rows: readonly (readonly string[])[], textColumns = Infinity): string[] {
  const widthOf = (cell: string) => stripVTControlCharacters(cell).length;
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  return rows.map((row) =>
    row
      .map((cell, column) => {
        const padding = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
        return column < textColumns ? cell + padding : padding + cell;
      })
      .join('  ')
      .trimEnd(),
  );
}
