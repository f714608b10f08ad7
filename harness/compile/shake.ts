// Injects stalls. A stall is a synchronous wait, so it adds no job, task or line.
import type { AnyNode, Program as Tree } from 'acorn';
import { full } from 'acorn-walk';
import { parseCode, parseFile } from '../suite/syntax.js';
import type { Program } from './program.js';
import { seededRandom } from './random.js';

const LONGEST_STALL = 120;
/** Stalls that cross a millisecond, HTML's 4 ms clamp, and a frame. */
const USUAL_STALLS = [1, 2, 5, 17];

interface Insertion {
  at: number;
  text: string;
}

/** A place where a stall can go, as the insertions that put one there. */
type Site = (stall: string) => Insertion[];

/** The program with stalls between some of its statements. The same key gives the same stalls. */
export function shake(program: Program, key: string): Program {
  const random = seededRandom(key);
  const files = Object.entries(program.files).map(([name, text]): [string, string] => {
    const tree = parseFile(name, text);
    return [name, tree ? withStalls(text, tree, random) : text];
  });
  return {
    ...program,
    code: withStalls(program.code, parseCode(program), random),
    files: Object.fromEntries(files),
  };
}

function withStalls(code: string, tree: Tree, random: () => number): string {
  const { sites, delays } = survey(tree);
  // A stall matters when it outlasts one of the program's own delays.
  const outlasting = delays.map((delay) => Math.ceil(delay) + 2);
  const pick = (from: number[]) => from[Math.floor(random() * from.length)];
  // Some orders need a single stall with none elsewhere, and some need many.
  const chance = Math.min(0.5, (1 + 5 * random()) / sites.length);

  const insertions = sites.flatMap((site) => {
    if (random() >= chance) return [];
    const ms = pick(outlasting.length > 0 && random() < 0.6 ? outlasting : USUAL_STALLS);
    // A worker or a child process has no such global.
    return site(`typeof $tickcheckStall === 'function' && $tickcheckStall(${ms})`);
  });

  let shaken = '';
  let copied = 0;
  for (const { at, text } of insertions.sort((a, b) => a.at - b.at)) {
    shaken += code.slice(copied, at) + text;
    copied = at;
  }
  return shaken + code.slice(copied);
}

// The walk visits children first, so of two insertions at one place the inner comes first, as closers must.
function survey(tree: Tree): { sites: Site[]; delays: number[] } {
  const sites: Site[] = [];
  const delays = new Set<number>();
  const asStatement = (at: number) => sites.push((stall) => [{ at, text: `;${stall};` }]);
  const between = (statements: readonly AnyNode[]) => {
    const proper = statements.filter((statement) => !('directive' in statement && statement.directive));
    for (const { end } of proper) asStatement(end);
    if (proper[0]) asStatement(proper[0].start);
  };
  const inBraces = (body: AnyNode | null | undefined) => {
    if (!body || body.type === 'BlockStatement' || body.type === 'EmptyStatement') return;
    sites.push((stall) => [
      { at: body.start, text: `{${stall};` },
      { at: body.end, text: '}' },
    ]);
  };

  full(tree, (node) => {
    if (node.type === 'Program' || node.type === 'BlockStatement' || node.type === 'StaticBlock')
      between(node.body);
    else if (node.type === 'SwitchCase') between(node.consequent);
    else if (/^(For|ForIn|ForOf|While)Statement$/.test(node.type) && 'body' in node)
      inBraces(node.body as AnyNode);
    else if (node.type === 'ArrowFunctionExpression' && node.expression) {
      const { start, end } = node.body;
      sites.push((stall) => [
        { at: start, text: `(${stall}, ` },
        { at: end, text: ')' },
      ]);
    } else if (node.type === 'Literal' && typeof node.value === 'number' && node.value <= LONGEST_STALL) {
      delays.add(node.value);
    }
  });
  return { sites, delays: [...delays] };
}
