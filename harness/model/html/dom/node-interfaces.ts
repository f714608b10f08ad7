// What the program sees of nodes.
import { type Guest, objectOf, outside, toText } from '../../bridge.js';
import { EventTarget } from '../events/event-target.js';
import type { GlobalScope } from '../global-scope.js';
import { objectOrNull } from '../webidl/conversions.js';
import { throwDOMException } from '../webidl/dom-exception.js';
import { Interface } from '../webidl/interface.js';
import { ensurePreInsertValidity, preInsert, remove, replaceAll, replaceData } from './mutations.js';
import { newNodeList } from './node-list.js';
import { DomDocument, DomElement, DomFragment, type DomNode, type DomShadowRoot, DomText } from './node.js';
import { LIFECYCLE_CALLBACKS, withReactions } from './reactions.js';

/** Nodes have hundreds of members. Any name may be one, but for those that no standard would choose. */
export const ANY_MEMBER = {
  has: (name: string) =>
    !/^([_$]|then$|toJSON$)/.test(name) && !LIFECYCLE_CALLBACKS.some((known) => known === name),
};

/** https://html.spec.whatwg.org/multipage/custom-elements.html#cereactions, on each of the members */
export function ceReactions<Self extends DomNode>(
  members: Record<string, (node: Self, ...args: Guest[]) => Guest | void>,
): typeof members {
  return Object.fromEntries(
    Object.entries(members).map(([name, steps]) => [
      name,
      (node: Self, ...args: Guest[]) => withReactions(node.global, () => steps(node, ...args)),
    ]),
  );
}

/** https://dom.spec.whatwg.org/#interface-node */
export const Node: Interface<DomNode> = new Interface<DomNode>('Node', (global) => ({
  parent: EventTarget.in(global),
  getters: {
    nodeName: (node) => node.nodeName,
    isConnected: (node) => node.connected,
    parentNode: (node) => objectOrNull(node.parent),
    parentElement: (node) => objectOrNull(node.parent instanceof DomElement ? node.parent : undefined),
    firstChild: (node) => objectOrNull(node.children[0]),
    lastChild: (node) => objectOrNull(node.children.at(-1)),
    previousSibling: (node) => objectOrNull(node.sibling(-1)),
    nextSibling: (node) => objectOrNull(node.sibling(1)),
    textContent: (node) => (node instanceof DomDocument ? null : node.textContent),
  },
  setters: ceReactions({ textContent: (node, value) => setTextContent(node, toText(value ?? '')) }),
  methods: ceReactions({
    appendChild(parent, node) {
      preInsert(Node.convert(global, node), parent);
      return node;
    },
    insertBefore(parent, node, child) {
      preInsert(
        Node.convert(global, node),
        parent,
        (child ?? null) === null ? undefined : Node.convert(global, child),
      );
      return node;
    },
    removeChild(parent, value) {
      const child = Node.convert(global, value);
      if (child.parent !== parent) throwDOMException(global, 'NotFoundError');
      remove(child);
      return value;
    },
    contains: (node, other) =>
      other !== null && Node.convert(global, other).inclusiveAncestors().includes(node),
  }),
  unmodelledStatics: { has: (name) => /^[A-Z_]+$/.test(name) },
}));

/** https://dom.spec.whatwg.org/#set-text-content */
export function setTextContent(node: DomNode, text: string): void {
  if (node instanceof DomText) replaceData(node, text);
  else if (!(node instanceof DomDocument))
    replaceAll(text === '' ? undefined : newText(node.global, text), node);
}

/** https://dom.spec.whatwg.org/#interface-parentnode */
export const PARENT_NODE = ceReactions<DomNode>({
  append: (parent, ...nodes) => preInsert(convertNodesIntoANode(parent.global, nodes), parent),
  prepend: (parent, ...nodes) =>
    preInsert(convertNodesIntoANode(parent.global, nodes), parent, parent.children[0]),
  replaceChildren(parent, ...nodes) {
    const node = convertNodesIntoANode(parent.global, nodes);
    ensurePreInsertValidity(node, parent);
    replaceAll(node, parent);
  },
  querySelector: (parent, selector) => objectOrNull(select(parent, toText(selector))[0]),
  querySelectorAll: (parent, selector) => newNodeList(parent.global, select(parent, toText(selector))),
});

/** https://dom.spec.whatwg.org/#interface-childnode */
export const CHILD_NODE = ceReactions<DomNode>({ remove: (node) => remove(node) });

/** https://dom.spec.whatwg.org/#convert-nodes-into-a-node */
function convertNodesIntoANode(global: GlobalScope, values: readonly Guest[]): DomNode {
  const nodes = values.map((value) => Node.stateOf(global, value) ?? newText(global, toText(value)));
  if (nodes[0] && nodes.length === 1) return nodes[0];
  const fragment = newFragment(global);
  for (const node of nodes) preInsert(node, fragment);
  return fragment;
}

/** https://dom.spec.whatwg.org/#scope-match-a-selectors-string */
function select(parent: DomNode, selector: string): DomElement[] {
  const [, kind, name = ''] =
    /^([#.]?)([a-z][\w-]*)$/i.exec(selector) ??
    outside(`the selector ${selector}`, 'use one tag name, #id or .class');
  const matches = ({ attributes, localName }: DomElement) => {
    if (kind === '#') return attributes.get('id') === name;
    return kind === '.'
      ? attributes.get('class')?.split(/\s+/).includes(name)
      : localName === name.toLowerCase();
  };
  return parent
    .inclusiveDescendants()
    .slice(1)
    .filter((node) => node instanceof DomElement)
    .filter(matches);
}

const setData = (node: DomText, value: Guest) => replaceData(node, value === null ? '' : toText(value));

/** https://dom.spec.whatwg.org/#interface-text */
export const Text: Interface<DomText> = new Interface<DomText>('Text', (global) => ({
  parent: Node.in(global),
  construct: (data = '') => new DomText(global, toText(data)),
  getters: { data: (node) => node.data, nodeValue: (node) => node.data },
  setters: { data: setData, nodeValue: (node, value) => setData(node, value ?? null) },
  methods: CHILD_NODE,
  unmodelled: ANY_MEMBER,
}));

/** https://dom.spec.whatwg.org/#interface-documentfragment */
export const DocumentFragment: Interface<DomFragment> = new Interface<DomFragment>(
  'DocumentFragment',
  (global) => ({
    parent: Node.in(global),
    construct: () => new DomFragment(global),
    methods: PARENT_NODE,
    unmodelled: ANY_MEMBER,
  }),
);

/** https://dom.spec.whatwg.org/#interface-shadowroot */
export const ShadowRoot = new Interface<DomShadowRoot>('ShadowRoot', (global) => ({
  parent: DocumentFragment.in(global),
  getters: { host: (root) => objectOf(root.host), mode: (root) => root.mode },
}));

export function newText(global: GlobalScope, data: string): DomText {
  return Text.create(global, new DomText(global, data));
}

export function newFragment(global: GlobalScope): DomFragment {
  return DocumentFragment.create(global, new DomFragment(global));
}
