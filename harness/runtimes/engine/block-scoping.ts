// Older Hermes accepts `let` and `const` but treats them as `var`. A program that can tell the
// difference would log wrong labels there for a reason that has nothing to do with order.
import { parse } from 'acorn';
import { full } from 'acorn-walk';
import { analyze, type Scope, type Variable } from 'eslint-scope';
import type { Program } from 'estree';

const LOOPS = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;

function loopsOf(program: ReturnType<typeof parse>): { start: number; end: number }[] {
  const loops: { start: number; end: number }[] = [];
  full(program, (node) => {
    if (LOOPS.test(node.type)) loops.push(node);
  });
  return loops;
}

/** The first `let` or `const` whose meaning changes when it is hoisted to its function. */
export function blockScopedName(code: string): string | undefined {
  let program;
  try {
    program = parse(code, { ecmaVersion: 'latest', ranges: true });
  } catch {
    return undefined;
  }
  const loops = loopsOf(program);
  const { scopes } = analyze(program as Program, { ecmaVersion: 2022, nodejsScope: true });
  const inBlocks = scopes.filter((scope) => scope !== scope.variableScope && scope.type !== 'catch');

  const startOf = (scope: Scope) => scope.block.range?.[0] ?? 0;
  const isInLoop = (scope: Scope) =>
    loops.some(
      ({ start, end }) =>
        startOf(scope.variableScope) <= start && start <= startOf(scope) && startOf(scope) < end,
    );
  const differs = ({ name, scope, references, defs }: Variable) => {
    if (defs[0]?.type !== 'Variable') return false;
    const home = scope.variableScope;
    const captured = references.some(({ from }) => from.variableScope !== home);
    const namesakes = scopes.filter(
      (other) => other !== scope && other.variableScope === home && other.set.has(name),
    );
    const shadows =
      namesakes.some((other) => encloses(other, scope)) ||
      home.through.some(({ identifier }) => identifier.name === name);
    return shadows || (captured && (isInLoop(scope) || namesakes.length > 0));
  };
  return inBlocks.flatMap((scope) => scope.variables).find(differs)?.name;
}

function encloses(outer: Scope, inner: Scope | null): boolean {
  return inner !== null && (inner === outer || encloses(outer, inner.upper));
}
