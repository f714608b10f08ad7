import { define, defineLazy, get, type Guest, newArray, objectOf, WELL_KNOWN } from '../../bridge.js';
import type { GlobalScope } from '../global-scope.js';
import { objectOrNull, toUnsignedLong } from '../webidl/conversions.js';
import { Interface } from '../webidl/interface.js';
import type { DomNode } from './node.js';

/** https://dom.spec.whatwg.org/#interface-nodelist, for lists that are not live */
const NodeList = new Interface<readonly DomNode[]>('NodeList', () => ({
  getters: { length: (nodes) => nodes.length },
  methods: { item: (nodes, index) => objectOrNull(nodes[toUnsignedLong(index)]) },
}));

export function newNodeList(global: GlobalScope, nodes: readonly DomNode[]): Guest {
  const { prototype } = NodeList.in(global);
  // https://webidl.spec.whatwg.org/#define-the-iteration-methods
  for (const key of ['entries', 'forEach', 'keys', 'values', WELL_KNOWN.iterator])
    defineLazy(prototype, key, () => get(newArray([]), key));
  const items = Object.fromEntries(nodes.map((node, index) => [index, objectOf(node)]));
  return define(objectOf(NodeList.create(global, [...nodes])), items);
}
