// A wait loop does nothing but read a clock until it passes a bound, so it need not be run: its only effect is the bound.
import * as es from '@engine262/engine262';
import { outside } from '../interruption.js';

type Node = es.ParseNode;
type Loop = es.ParseNode.WhileStatement | es.ParseNode.DoWhileStatement | es.ParseNode.ForStatement;

const HARMLESS =
  /^(Block|(Empty|Expression|If|Break|Continue|Return)Statement|ExpressionBody|Identifier(Name|Reference)|(Null|Boolean|Numeric|String)Literal|(Parenthesized|Additive|Multiplicative|Relational|Equality|LogicalAND|LogicalOR|Conditional|Member)Expression)$/;

const isLoop = (node: Node): node is Loop => /^(While|DoWhile|For)Statement$/.test(node.type);

function childrenOf(node: Node): Node[] {
  return Object.entries(node)
    .flatMap(([key, child]: [string, unknown]) => (key === 'parent' ? [] : [child].flat()))
    .filter((child): child is Node => typeof child === 'object' && child !== null && 'location' in child);
}

const subtreeOf = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(subtreeOf)];
const nameOf = (node: Node) => (node.type === 'IdentifierReference' ? node.name : undefined);

/** Whether evaluating this one node twice is as good as once. A helper such as `now()` is judged when it runs. */
function isHarmless(node: Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator !== 'delete';
  if (node.type === 'NewExpression') return nameOf(node.MemberExpression) === 'Date';
  if (node.type !== 'CallExpression') return HARMLESS.test(node.type);
  const callee = node.CallExpression;
  if (callee.type === 'MemberExpression')
    return /^(now|getTime|valueOf)$/.test(callee.IdentifierName?.name ?? '');
  return nameOf(callee) === 'Number' || (node.Arguments.length === 0 && nameOf(callee) !== 'log');
}

/** The parts of the loop that repeat, if they are harmless apart from assignments such as `now = Date.now()`. */
function repeatedParts(loop: Loop): { nodes: Set<Node>; assigns: boolean } | undefined {
  const declares =
    loop.type === 'ForStatement' && Boolean(loop.VariableDeclarationList || loop.LexicalDeclaration);
  const once = loop.type === 'ForStatement' ? [loop.LexicalDeclaration, !declares && loop.Expression_a] : [];
  const nodes = childrenOf(loop)
    .filter((child) => child.type !== 'VariableDeclaration' && !once.includes(child as never))
    .flatMap(subtreeOf);
  const assignments = nodes.filter((node) => node.type === 'AssignmentExpression');
  const assigned = assignments.map(({ LeftHandSideExpression }) => nameOf(LeftHandSideExpression));
  const forgetful = assignments.every(
    (node) =>
      node.AssignmentOperator === '=' &&
      nameOf(node.LeftHandSideExpression) !== undefined &&
      subtreeOf(node.AssignmentExpression).every((part) => !nameOf(part) || !assigned.includes(nameOf(part))),
  );
  const harmless = nodes.every((node) => node.type === 'AssignmentExpression' || isHarmless(node));
  return forgetful && harmless ? { nodes: new Set(nodes), assigns: assignments.length > 0 } : undefined;
}

const analysed = new WeakMap<Loop, ReturnType<typeof repeatedParts>>();

interface Waiting {
  loop: Loop;
  context: es.ExecutionContext;
  nodes: Set<Node>;
  /** It keeps a reading in a variable, so its first test may be of a reading from before the loop. */
  assigns: boolean;
  /** It has read a clock. */
  hasRead: boolean;
  /** A comparison has been given the answer that it has in the end. */
  passed: boolean;
}

export class WaitLoops {
  #waiting: Waiting | undefined;

  /** The wait loop that is running, if one is. */
  get current(): Waiting | undefined {
    return this.#waiting;
  }

  noteSyntax(node: Node): void {
    const waiting = this.#waiting;
    if (waiting && !this.#continues(waiting, node)) this.#waiting = undefined;
    else if (waiting?.passed && node === waiting.loop.Statement) {
      outside('a loop that goes on after the clock has passed its bound');
    }
    if (node.type.endsWith('Statement') && isLoop(node)) this.#enter(node);
  }

  #continues({ loop, context, nodes }: Waiting, node: Node): boolean {
    const stack = es.surroundingAgent.executionContextStack;
    if (stack.at(-1) !== context) return stack.includes(context) && isHarmless(node);
    if (nodes.has(node)) return true;
    for (let above: Node | undefined = node; above; above = above.parent) if (above === loop) return true;
    return false;
  }

  #enter(loop: Loop): void {
    if (!analysed.has(loop)) analysed.set(loop, repeatedParts(loop));
    const parts = analysed.get(loop);
    const context = es.surroundingAgent.runningExecutionContext;
    this.#waiting = parts && { loop, context, ...parts, hasRead: false, passed: false };
  }
}
