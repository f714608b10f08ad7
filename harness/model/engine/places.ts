import * as es from '@engine262/engine262';
import type { Place } from '../result.js';

/** The name of the program's entry, beside its `files`. No file can have it. */
export const ENTRY = ':entry';

/** How the function starts that a host wraps around a file's code. */
export const WRAPPER = '(function /* wrapper */ (';

type Owner = es.AbstractModuleRecord | es.ScriptRecord | null;

export function placeOfNode(node: es.ParseNode, owner: Owner): Place {
  const file = owner?.HostDefined?.specifier ?? ENTRY;
  const { line } = node.location.start;
  return file === ENTRY ? { line } : { line, file };
}

export function placeOfContext({ callSite, ScriptOrModule }: es.ExecutionContext): Place | undefined {
  const node = callSite.lastCallNode ?? callSite.lastNode;
  return node && ScriptOrModule ? placeOfNode(node, ScriptOrModule) : undefined;
}

/** The innermost line of the program that is running. */
export function runningPlace(): Place | undefined {
  const context = es.surroundingAgent.executionContextStack.findLast(
    ({ callSite, ScriptOrModule }) => ScriptOrModule && callSite.lastNode,
  );
  return context && placeOfContext(context);
}
