// Most of a program can still test a runtime that lacks one of its APIs.
import { type Feature, isFeature } from '../../suite/feature.js';
import type { Form } from '../grammar/form.js';
import { ownParts, removeStatements } from '../shrink/edits.js';
import type { Part } from './tree.js';

const SYNTAX: Partial<Record<Feature, RegExp>> = {
  'async-functions': /async \(/,
  'async-generators': /async function\*/,
  'for-await': /for await/,
  'await-using': /await using/,
  'dynamic-import': /import\(/,
};

function hasNeed({ template, needs, module }: Form, need: string): boolean {
  if (needs.includes(need)) return true;
  if (need === 'modules' || need === 'top-level-await') return module;
  if (isFeature(need)) return SYNTAX[need]?.test(template) ?? false;
  if (need.startsWith('node:')) return template.includes(`'${need.slice('node:'.length)}'`);
  return new RegExp(`(?<![.\\w])${need}\\b`).test(template);
}

/** The program without the statements that have one of these needs. */
export function trim(tree: Part, lacking: readonly string[]): Part {
  return removeStatements(tree, (statement) =>
    ownParts(statement).some(({ form }) => lacking.some((need) => hasNeed(form, need))),
  );
}
