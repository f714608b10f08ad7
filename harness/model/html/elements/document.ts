import { objectOf, outside, toText } from '../../bridge.js';
import { ANY_MEMBER, ceReactions, newFragment, newText, Node, PARENT_NODE } from '../dom/node-interfaces.js';
import { DomDocument, DomElement, type DomNode } from '../dom/node.js';
import { eventHandlerAttributes } from '../events/handlers.js';
import type { GlobalScope } from '../global-scope.js';
import { objectOrNull } from '../webidl/conversions.js';
import { Interface } from '../webidl/interface.js';
import { createAnElement } from './create-element.js';
import { GLOBAL_EVENT_TYPES, HTMLElement } from './element.js';

const handlers = eventHandlerAttributes(...GLOBAL_EVENT_TYPES);

/** https://dom.spec.whatwg.org/#interface-document */
export const Document = new Interface<DomDocument>('Document', (global) => ({
  parent: Node.in(global),
  construct: () => outside('new Document()'),
  getters: {
    ...handlers.getters,
    documentElement: (document) => objectOrNull(document.children[0]),
    head: (document) => childOfRoot(document, 'HEAD'),
    body: (document) => childOfRoot(document, 'BODY'),
    defaultView: ({ global: view }) => objectOrNull(view.destroyed ? undefined : view.target),
  },
  setters: handlers.setters,
  methods: {
    ...PARENT_NODE,
    ...ceReactions<DomDocument>({
      createElement(document, name, options) {
        if (options !== undefined) outside('the options of createElement');
        return objectOf(createAnElement(document.global, toText(name).toLowerCase()));
      },
    }),
    createTextNode: (document, data) => objectOf(newText(document.global, toText(data))),
    createDocumentFragment: (document) => objectOf(newFragment(document.global)),
    getElementById: (document, id) => objectOrNull(document.getElementById(toText(id))),
  },
  unmodelled: ANY_MEMBER,
}));

function childOfRoot(document: DomDocument, nodeName: string) {
  return objectOrNull(document.children[0]?.children.find((child) => child.nodeName === nodeName));
}

/** A window's document: loaded, and empty but for its head and body. */
export function documentOf(global: GlobalScope): DomDocument {
  if (global.document) return global.document;
  const append = (parent: DomNode, localName: string) => {
    const element = HTMLElement.create(global, new DomElement(global, localName));
    element.parent = parent;
    parent.children.push(element);
    return element;
  };
  global.document = Document.create(global, new DomDocument(global));
  const root = append(global.document, 'html');
  append(root, 'head');
  append(root, 'body');
  return global.document;
}
