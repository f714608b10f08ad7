// In a snippet, console.log counts as log. It is rewritten once, keeping every line where it is, so that the
// model, the runtimes and a saved case all get the same code. This is free of `node:*`.
import type { AnyNode, CallExpression, MemberExpression, Program } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type { Source } from './case.js';
import { findSyntaxFault, parseCode, parseFile } from './syntax.js';

interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The methods of `console` that differ from `log` only in where the text goes. */
const METHODS = ['log', 'info', 'debug', 'warn', 'error'];
const GLOBAL_OBJECTS = ['globalThis', 'window', 'self', 'global'];

/** Stands in for `console.log` where it is not simply called. Several values become one label, with spaces between. */
const AS_VALUE = "((...values) => log(values.map(String).join(' ')))";

const UP_TO_BRACKET = /^(?:\/\*[^]*?\*\/|\/\/.*|[^(])*/;

/** The source with `log` for each `console.log`. Code with a syntax error is left as it is. */
export function fromSnippet(source: Source): Source {
  const files = Object.entries(source.files).map(
    ([name, text]) => [name, rewrite(text, parseFile(name, text))] as const,
  );
  const code = findSyntaxFault(source) ? source.code : rewrite(source.code, parseCode(source));
  return { ...source, code, files: Object.fromEntries(files) };
}

function rewrite(code: string, tree: Program | undefined): string {
  if (!tree) return code;
  const edits: Edit[] = [];
  const ownLogs: Edit[] = [];
  const declared = new Set<string>();
  const spare = spareName(code);
  fullAncestor(tree, (node, _, ancestors) => {
    const parent = ancestors.at(-2);
    if (isConsoleLog(node) && !(parent?.type === 'AssignmentExpression' && parent.left === node)) {
      edits.push(
        ...(parent?.type === 'CallExpression' && parent.callee === node
          ? callEdits(parent, code)
          : valueEdits(node, ancestors, code)),
      );
    }
    edits.push(...destructuringEdits(node, code));
    for (const name of namesDeclaredBy(node)) declared.add(name);
    ownLogs.push(...renameEdits(node, ancestors, spare));
  });
  if (edits.length === 0 || declared.has('console')) return code;
  // The snippet's own `log`, such as a wrapper around console.log, must not hide the real one.
  const all = declared.has('log') ? [...edits, ...ownLogs] : edits;
  const distinct = all.filter(
    (edit, index) => all.findIndex(({ start, end }) => start === edit.start && end === edit.end) === index,
  );
  const rewritten = distinct
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
  return declared.has('log') ? keepExport(rewritten, spare) : rewritten;
}

/** `export function log` has become `export function ownLog`, and its importers still ask for `log`. */
function keepExport(code: string, spare: string): string {
  const declaration = new RegExp(`\\bexport\\s+(?=(async\\s+)?(function|const|let|var)\\s+${spare}\\b)`);
  return code.replace(declaration, `export { ${spare} as log }; `);
}

const isNamed = (node: AnyNode, name: string) => node.type === 'Identifier' && node.name === name;
const lineBreaksIn = (text: string) => text.replace(/[^\n]/g, '');

function isConsoleLog(node: AnyNode): boolean {
  return node.type === 'MemberExpression' && isConsole(node.object) && METHODS.includes(memberName(node));
}

function isConsole(node: AnyNode): boolean {
  if (node.type !== 'MemberExpression') return isNamed(node, 'console');
  return memberName(node) === 'console' && GLOBAL_OBJECTS.some((name) => isNamed(node.object, name));
}

function memberName({ computed, property }: MemberExpression): string {
  if (computed) return property.type === 'Literal' ? String(property.value) : '';
  return property.type === 'Identifier' ? property.name : '';
}

/** For `const { log } = console`, an object with the methods that it takes. */
function destructuringEdits(node: AnyNode, code: string): Edit[] {
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'ObjectPattern') return [];
  if (!node.init || !isConsole(node.init)) return [];
  const names = node.id.properties.map((part) =>
    part.type === 'Property' && !part.computed && part.key.type === 'Identifier' ? part.key.name : '',
  );
  if (!names.every((name) => METHODS.includes(name))) return [];
  const { start, end } = node.init;
  const methods = names.map((name) => `${name}: ${AS_VALUE}`).join(', ');
  return [{ start, end, text: `{ ${methods} }${lineBreaksIn(code.slice(start, end))}` }];
}

function valueEdits({ start, end }: AnyNode, ancestors: readonly AnyNode[], code: string): Edit[] {
  // A statement that opened with a bracket would join the line before, if that has no semicolon.
  const opensStatement = ancestors.some(
    (above) => above.type === 'ExpressionStatement' && above.start === start,
  );
  const text = (opensStatement ? 'Object' : '') + AS_VALUE + lineBreaksIn(code.slice(start, end));
  // As in `console.log.bind(console)`.
  const call = ancestors.at(-3);
  const [receiver] = call?.type === 'CallExpression' && call.start === start ? call.arguments : [];
  const unbound =
    receiver && isConsole(receiver) ? [{ start: receiver.start, end: receiver.end, text: 'null' }] : [];
  return [{ start, end, text }, ...unbound];
}

function callEdits(
  { callee: { start, end }, arguments: values, end: callEnd }: CallExpression,
  code: string,
): Edit[] {
  const name = { start, end, text: `log${lineBreaksIn(code.slice(start, end))}` };
  const [first, last] = [values[0], values.at(-1)];
  const insert = (at: number, text: string) => ({ start: at, end: at, text });
  if (!first || !last) return [name, insert(callEnd - 1, "''")];
  if (first === last && first.type !== 'SpreadElement') return [name];
  const bracket = end + (UP_TO_BRACKET.exec(code.slice(end, first.start))?.[0].length ?? 0);
  return [
    name,
    { start: bracket, end: bracket + 1, text: '([' },
    { start: callEnd - 1, end: callEnd, text: "].map(String).join(' '))" },
  ];
}

function namesDeclaredBy(node: AnyNode): string[] {
  if (node.type === 'VariableDeclarator') return namesBoundBy(node.id);
  if (node.type === 'CatchClause') return node.param ? namesBoundBy(node.param) : [];
  if ('local' in node && node.type !== 'ExportSpecifier') return namesBoundBy(node.local);
  const parts: (AnyNode | null | undefined)[] = [
    'id' in node ? node.id : null,
    ...('params' in node ? node.params : []),
  ];
  return parts.flatMap((part) => (part ? namesBoundBy(part) : []));
}

function namesBoundBy(pattern: AnyNode): string[] {
  switch (pattern.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return namesBoundBy(pattern.left);
    case 'RestElement':
      return namesBoundBy(pattern.argument);
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => (element ? namesBoundBy(element) : []));
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesBoundBy(part.type === 'Property' ? part.value : part));
    default:
      return [];
  }
}

/** Renames a variable called `log`, keeping the property, import or export of that name. */
function renameEdits(node: AnyNode, ancestors: readonly AnyNode[], spare: string): Edit[] {
  const edit = ({ start, end }: AnyNode, text: string) => [{ start, end, text }];
  if (node.type === 'ExportNamedDeclaration' && !node.source) {
    return node.specifiers
      .filter(({ local }) => isNamed(local, 'log'))
      .flatMap(({ local, exported }) =>
        edit(local, local.start === exported.start ? `${spare} as log` : spare),
      );
  }
  if ('local' in node && isNamed(node.local, 'log')) {
    const isBare = node.type === 'ImportSpecifier' && node.imported.start === node.local.start;
    return edit(node.local, isBare ? `log as ${spare}` : spare);
  }
  if (!isNamed(node, 'log')) return [];
  const isShorthand = ancestors.some(
    (above) =>
      (above.type === 'ObjectExpression' || above.type === 'ObjectPattern') &&
      above.properties.some(
        (part) => part.type === 'Property' && part.shorthand && part.key.start === node.start,
      ),
  );
  return edit(node, isShorthand ? `log: ${spare}` : spare);
}

function spareName(code: string): string {
  let name = 'ownLog';
  while (code.includes(name)) name += '_';
  return name;
}
