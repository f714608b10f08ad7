import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect } from 'chai';
import { ROOT } from '../support/cli.js';

const MAY_IMPORT = {
  suite: [],
  model: ['suite'],
  compile: ['suite'],
  runtimes: ['suite', 'compile'],
  run: ['suite', 'compile', 'runtimes', 'model'],
  report: ['suite', 'compile', 'runtimes', 'model', 'run'],
  hunt: ['suite', 'compile', 'runtimes', 'model', 'run', 'report'],
};

function foldersImportedBy(layer) {
  const files = readdirSync(join(ROOT, 'harness', layer), { recursive: true }).filter((name) =>
    /\.[jt]s$/.test(name),
  );
  return files.flatMap((name) => {
    const text = readFileSync(join(ROOT, 'harness', layer, name), 'utf8');
    const specifiers = [...text.matchAll(/(?:from |import\()'(\.\.\/[^']+)'/g)].map(
      ([, specifier]) => specifier,
    );
    return specifiers.map((specifier) => ({
      name,
      folder: join(layer, dirname(name), specifier).split(sep)[0],
    }));
  });
}

describe('data flows one way', () => {
  for (const [layer, allowed] of Object.entries(MAY_IMPORT)) {
    it(`${layer} imports only from ${['itself', ...allowed].join(', ')}`, () => {
      const against = foldersImportedBy(layer).filter(({ folder }) => ![layer, ...allowed].includes(folder));
      expect(against).to.deep.equal([]);
    });
  }
});
