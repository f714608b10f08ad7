// Free of `node:*`, so that a page can compile too.
import type { Source } from '../suite/case.js';
import { isFeature } from '../suite/feature.js';
import type { Program } from './program.js';
import { requirementsOf } from './requirements.js';

/** @param builtInModules Those that a source may ask its host for. */
export function programOf(source: Source, builtInModules: readonly string[] = []): Program {
  const { host, code, module, files } = source;
  const found = requirementsOf(source);
  const builtIn = found.modules
    .map((specifier) => specifier.replace(/^node:/, ''))
    .filter((name) => builtInModules.includes(name));
  const needs = [...new Set([...source.needs, ...found.needs, ...builtIn.map((name) => `node:${name}`)])];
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
