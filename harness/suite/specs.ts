import type { Claim, Clause } from './clause.js';
import { listYamlFiles } from './folder.js';
import { SHIPPED_SPECS } from './paths.js';
import { collectProblems } from './problem.js';
import { readText } from './read-text.js';
import { claimFile, clauseFile } from './schema.js';
import { validate } from './validate.js';
import { YamlDocument } from './yaml-document.js';

export interface Specs {
  clauses: Clause[];
  claims: Claim[];
}

/** @throws InputError with the problems of every file. */
export function loadSpecs(folder = SHIPPED_SPECS): Specs {
  const specs: Specs = { clauses: [], claims: [] };
  collectProblems(listYamlFiles(folder), ({ id: name, file }) => {
    const yaml = new YamlDocument(file, readText(file));
    if (name === 'claims') {
      specs.claims = Object.entries(validate(yaml, claimFile)).map(([id, claim]) => ({ id, ...claim }));
      return;
    }
    const { source, clauses } = validate(yaml, clauseFile);
    for (const [key, { freedom = false, ...clause }] of Object.entries(clauses)) {
      specs.clauses.push({ id: `${name}/${key}`, source, ...clause, freedom });
    }
  });
  return specs;
}
