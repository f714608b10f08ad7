// What a program needs of a runtime, read from its syntax, so that a missing API is never taken for a deviation.
import type { AnyNode, Program as Tree } from 'acorn';
import { full } from 'acorn-walk';
import type { Source } from '../suite/case.js';
import type { SyntaxFeature } from '../suite/feature.js';
import { parseCode, parseFile } from '../suite/syntax.js';
import { CORE_GLOBALS, GLOBAL_OBJECTS, HOST_GLOBALS, NEWER_GLOBALS } from './platform-names.js';

export interface Requirements {
  /** Globals and syntax features. */
  needs: string[];
  /** What it imports or requires. */
  modules: string[];
  selfContained: boolean;
}

export function requirementsOf(source: Source): Requirements {
  const tree = parseCode(source);
  const fileTrees = Object.entries(source.files).flatMap(([name, text]) => parseFile(name, text) ?? []);
  const syntax = new Set([tree, ...fileTrees].flatMap(syntaxFeaturesOf));
  if (source.module) syntax.add('modules');

  // A file may run in another kind of global, such as a worker's, so only the entry's names count.
  const { free, guarded, modules } = namesIn(tree);
  const isProbed = (name: string) => HOST_GLOBALS.has(name) || NEWER_GLOBALS.has(name);
  const isGuarded = (name: string) => guarded.has(name) || guarded.has(name.replace(/\..*/, ''));
  const globals = [...free].filter((name) => isProbed(name) && !isGuarded(name));
  const isBare = (name: string) =>
    name.includes('.') ? !HOST_GLOBALS.has(name) : CORE_GLOBALS.has(name) || NEWER_GLOBALS.has(name);

  return {
    needs: [...syntax, ...globals],
    modules,
    selfContained: !syntax.has('modules') && !syntax.has('dynamic-import') && [...free].every(isBare),
  };
}

function syntaxFeaturesOf(tree: Tree): SyntaxFeature[] {
  const features: SyntaxFeature[] = [];
  const functions: AnyNode[] = [];
  const awaits: AnyNode[] = [];
  full(tree, (node) => {
    if ('async' in node) {
      functions.push(node);
      if (node.async) features.push(node.generator ? 'async-generators' : 'async-functions');
    } else if (node.type === 'ImportExpression') features.push('dynamic-import');
    else if (node.type === 'AwaitExpression') awaits.push(node);
    else if (node.type === 'ForOfStatement' && node.await) {
      features.push('for-await');
      awaits.push(node);
    } else if (node.type === 'VariableDeclaration' && node.kind.endsWith('using'))
      features.push('await-using');
  });
  const isInside = (node: AnyNode) =>
    functions.some(({ start, end }) => start <= node.start && node.end <= end);
  return awaits.every(isInside) ? features : [...features, 'top-level-await'];
}

/** `a` or `a.b`, with the global object left out. */
function dottedName(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier')
    return undefined;
  const owner = dottedName(node.object);
  if (owner === undefined || owner.includes('.')) return undefined;
  return GLOBAL_OBJECTS.has(owner) ? node.property.name : `${owner}.${node.property.name}`;
}

function moduleNamed(specifier: AnyNode | null | undefined): string[] {
  return specifier?.type === 'Literal' && typeof specifier.value === 'string' ? [specifier.value] : [];
}

function namesIn(tree: Tree) {
  const used = new Set<string>();
  const declared = new Set<string>();
  const guarded = new Set<string>();
  const modules: string[] = [];
  full(tree, (node, _, walkedAs) => {
    const name = dottedName(node);
    if (name !== undefined) (walkedAs === 'VariablePattern' ? declared : used).add(name);
    if (node.type === 'UnaryExpression' && node.operator === 'typeof')
      guarded.add(dottedName(node.argument) ?? '');
    if (node.type === 'CallExpression' && dottedName(node.callee) === 'require') {
      modules.push(...moduleNamed(node.arguments[0]));
    }
    if (node.type === 'ImportDeclaration') {
      modules.push(...moduleNamed(node.source));
      for (const { local } of node.specifiers) declared.add(local.name);
    }
  });
  const free = new Set([...used].filter((name) => !declared.has(name.replace(/\..*/, ''))));
  return { free, guarded, modules };
}
