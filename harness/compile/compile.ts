import type { Source } from '../suite/case.js';
import { isFeature } from '../suite/feature.js';
import type { Program } from './program.js';
import { requirementsOf } from './requirements.js';

/** The program for a case or a snippet. Its `needs` are those declared and those that its code shows. */
export function compile(source: Source): Program {
  const { host, code, module, files } = source;
  const found = requirementsOf(source);
  const needs = [...new Set([...source.needs, ...found.needs])];
  return {
    host,
    code,
    module,
    files,
    needs,
    features: needs.filter(isFeature),
    selfContained: found.selfContained,
  };
}
