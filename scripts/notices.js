// The licences of the libraries in a bundle, which must travel with it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** @param inputs The paths of the bundled files, as in esbuild's metafile. */
export function noticesFor(inputs) {
  const matches = inputs.map((input) => PACKAGE_FOLDER.exec(input)).filter(Boolean);
  const notices = [...new Map(matches.map(([folder, name]) => [name, folder]))].map(([name, folder]) => {
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const { license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return `${name}\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : `Licence: ${license}`}\n`;
  });
  return notices.sort((a, b) => a.localeCompare(b)).join('\n---\n\n');
}
