import { statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import type { Program } from 'acorn';
import { full } from 'acorn-walk';
import type { Case, Source } from './case.js';
import { YAML_EXTENSION } from './folder.js';
import { type Host, HOSTS } from './host.js';
import { loadCaseFile } from './load.js';
import { InputError, suggest } from './problem.js';
import { readText } from './read-text.js';
import { fromSnippet } from './snippet.js';
import { findSyntaxFault, parseCode, parseFile } from './syntax.js';

const MOST_FILES = 100;

export interface SourceChoice {
  /** Required for a snippet. For a case file it replaces the file's own. */
  host?: Host | undefined;
  /** Which member of a family. Default: the first. */
  member?: string | undefined;
}

/** A snippet (.js, .cjs or .mjs) with the files that it imports, or the case in a case file. */
export function loadSource(file: string, { host, member }: SourceChoice): Source | Case {
  if (YAML_EXTENSION.test(file)) {
    const chosen = pickMember(file, loadCaseFile(file), member);
    return { ...chosen, host: host ?? chosen.host };
  }
  const code = readText(file);
  if (/\.([cm]?tsx?|jsx|json|html?)$/i.test(file)) {
    throw new InputError({
      file,
      cause: 'it is neither JavaScript nor a case',
      hint: 'give a .js, .mjs or .yaml file',
    });
  }
  if (host === undefined) {
    throw new InputError({
      file,
      cause: 'a snippet needs a host',
      hint: `add --host with one of ${HOSTS.join(', ')}`,
    });
  }
  const source = checked({ host, code, module: /\.mjs$/i.test(file) }, file);
  return fromSnippet({ ...source, files: importedFiles(file, parseCode(source)) });
}

export type Snippet = Pick<Source, 'host' | 'code'> & Partial<Pick<Source, 'module' | 'files'>>;

/**
 * A snippet that is in no file.
 * @throws InputError
 */
export function snippetSource(snippet: Snippet): Source {
  if (!HOSTS.includes(snippet.host)) {
    const hint = suggest(String(snippet.host), HOSTS, 'hosts');
    throw new InputError({ cause: `unknown host "${snippet.host}"`, hint });
  }
  return fromSnippet(checked(snippet, 'code'));
}

function checked({ host, code, module = false, files = {} }: Snippet, file: string): Source {
  const source = { host, code: code.replace(/^#!/, '//'), module, files, needs: [] };
  const fault = findSyntaxFault(source);
  if (!fault) return source;
  const { line, column, cause, hint } = fault;
  throw new InputError({ file, line, column, cause, hint });
}

function pickMember(file: string, cases: readonly Case[], member: string | undefined): Case {
  const names = cases.map(({ id }) => posix.basename(id));
  const chosen = cases[member === undefined ? 0 : names.indexOf(member)];
  if (chosen) return chosen;
  const hint =
    cases[0]?.family === undefined ? 'this file is no family' : suggest(member ?? '', names, 'members');
  throw new InputError({ file, cause: `there is no member "${member}"`, hint });
}

/** The relative paths that the code imports, requires or starts as a worker. */
function specifiersIn(tree: Program): string[] {
  const found: string[] = [];
  full(tree, (node) => {
    const loads =
      'callee' in node &&
      node.callee.type === 'Identifier' &&
      /^(require|Worker|URL)$/.test(node.callee.name);
    const path = loads ? node.arguments[0] : 'source' in node ? node.source : undefined;
    if (path?.type === 'Literal' && typeof path.value === 'string' && /^\.\.?\//.test(path.value))
      found.push(path.value);
  });
  return found;
}

function importedFiles(entry: string, tree: Program): Record<string, string> {
  const folder = dirname(entry);
  const isFile = (name: string) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile();
  const files = new Map<string, string>();
  const pending = [{ from: basename(entry), tree }];
  for (const { from, tree } of pending) {
    const refuse = (cause: string, hint: string) => new InputError({ file: join(folder, from), cause, hint });
    for (const specifier of specifiersIn(tree)) {
      const path = posix.join(posix.dirname(from), specifier);
      const name = [path, `${path}.js`, `${path}.json`].find(isFile);
      if (name === undefined || files.has(name)) continue;
      if (name.startsWith('../'))
        throw refuse(`${specifier} lies outside the snippet's folder`, 'move it beside the snippet');
      if (name === basename(entry))
        throw refuse('it imports the snippet itself', 'start from a file that only imports the cycle');
      if (files.size === MOST_FILES)
        throw refuse(`the snippet imports more than ${MOST_FILES} files`, 'cut it down');
      const text = readText(join(folder, name));
      files.set(name, text);
      const imported = parseFile(name, text);
      if (imported) pending.push({ from: name, tree: imported });
    }
  }
  return Object.fromEntries(files);
}
