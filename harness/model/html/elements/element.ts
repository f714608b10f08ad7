import {
  type Guest,
  type GuestObject,
  objectOf,
  outside,
  throwError,
  toBoolean,
  toText,
} from '../../bridge.js';
import { changeAttribute } from '../dom/mutations.js';
import {
  ANY_MEMBER,
  ceReactions,
  CHILD_NODE,
  Node,
  PARENT_NODE,
  ShadowRoot,
} from '../dom/node-interfaces.js';
import { DomElement, DomShadowRoot } from '../dom/node.js';
import { eventHandlerAttributes } from '../events/handlers.js';
import type { GlobalScope } from '../global-scope.js';
import { objectOrNull, optional, toDictionary } from '../webidl/conversions.js';
import { throwDOMException } from '../webidl/dom-exception.js';
import { Interface } from '../webidl/interface.js';
import { click } from './click.js';
import { styleOf } from './style.js';

/**
 * https://html.spec.whatwg.org/multipage/common-dom-interfaces.html#reflect
 * Getters and setters for properties, each named with the content attribute that it reflects.
 */
export function reflect(texts: Record<string, string>, flags: readonly string[] = []) {
  const getters: Record<string, (element: DomElement) => Guest> = {};
  const setters: Record<string, (element: DomElement, value: Guest) => void> = {};
  for (const [property, name] of Object.entries(texts)) {
    getters[property] = (element) => element.attributes.get(name) ?? '';
    setters[property] = (element, value) => changeAttribute(element, name, toText(value));
  }
  for (const name of flags) {
    getters[name] = (element) => element.attributes.has(name);
    setters[name] = (element, value) => changeAttribute(element, name, toBoolean(value) ? '' : undefined);
  }
  return { getters, setters: ceReactions<DomElement>(setters) };
}

const reflected = reflect({ id: 'id', className: 'class', slot: 'slot', title: 'title' });

/** https://dom.spec.whatwg.org/#interface-element */
export const Element = new Interface<DomElement>('Element', (global) => ({
  parent: Node.in(global),
  getters: {
    ...reflected.getters,
    localName: (element) => element.localName,
    tagName: (element) => element.nodeName,
    shadowRoot: ({ shadowRoot }) => objectOrNull(shadowRoot?.mode === 'open' ? shadowRoot : undefined),
  },
  setters: reflected.setters,
  methods: {
    ...PARENT_NODE,
    ...CHILD_NODE,
    ...ceReactions<DomElement>({
      setAttribute: (element, name, value) => changeAttribute(element, toName(name), toText(value)),
      removeAttribute: (element, name) => changeAttribute(element, toName(name), undefined),
      toggleAttribute: (element, name, force) =>
        toggleAttribute(element, toName(name), optional(force, toBoolean)),
    }),
    getAttribute: (element, name) => element.attributes.get(toName(name)) ?? null,
    hasAttribute: (element, name) => element.attributes.has(toName(name)),
    attachShadow: (element, init) => objectOf(attachShadow(element, init)),
  },
  unmodelled: ANY_MEMBER,
}));

function toName(value: Guest): string {
  const name = toText(value);
  return /^[a-z_][\w.-]*$/i.test(name) ? name.toLowerCase() : outside(`the attribute name "${name}"`);
}

/** https://dom.spec.whatwg.org/#dom-element-toggleattribute */
function toggleAttribute(element: DomElement, name: string, force: boolean | undefined): boolean {
  const present = element.attributes.has(name);
  const wanted = force ?? !present;
  if (wanted !== present) changeAttribute(element, name, wanted ? '' : undefined);
  return wanted;
}

/** https://dom.spec.whatwg.org/#valid-shadow-host-name */
const SHADOW_HOST = /-|^(article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

/** https://dom.spec.whatwg.org/#concept-attach-a-shadow-root */
function attachShadow(element: DomElement, init: Guest): DomShadowRoot {
  const { global } = element;
  const member = toDictionary(init);
  const mode = toText(member('mode'));
  if (mode !== 'open' && mode !== 'closed') throwError('TypeError', `${mode} is not a shadow root mode`);
  if (member('slotAssignment') === 'manual') outside('manual slot assignment');
  if (element.shadowRoot || !SHADOW_HOST.test(element.localName))
    throwDOMException(global, 'NotSupportedError');
  if (element.connected) global.loop.layout.version++;
  return (element.shadowRoot = ShadowRoot.create(global, new DomShadowRoot(element, mode)));
}

/** The modelled part of https://html.spec.whatwg.org/multipage/webappapis.html#globaleventhandlers */
export const GLOBAL_EVENT_TYPES = ['click', 'input', 'change', 'toggle', 'slotchange', 'error'];

const handlers = eventHandlerAttributes(...GLOBAL_EVENT_TYPES, 'load');

/** https://html.spec.whatwg.org/multipage/dom.html#htmlelement */
export const HTMLElement: Interface<DomElement> = new Interface<DomElement>('HTMLElement', (global) => ({
  parent: Element.in(global),
  reconstruct: (newTarget) => htmlElementConstructor(global, newTarget),
  getters: { ...handlers.getters, style: styleOf },
  setters: { ...handlers.setters, style: () => outside('assigning to style', 'set its width or height') },
  methods: { click },
}));

/** https://html.spec.whatwg.org/multipage/dom.html#html-element-constructors */
function htmlElementConstructor(global: GlobalScope, newTarget: GuestObject): DomElement {
  const definitions = [...global.loop.customElements.definitions.values()];
  const definition = definitions.find(({ elementConstructor }) => elementConstructor === newTarget);
  if (!definition) throwError('TypeError', 'Illegal constructor');
  const upgrading = definition.constructionStack.pop();
  if (upgrading) definition.constructionStack.push('already constructed');
  if (upgrading === 'already constructed') throwError('TypeError', 'The element is already constructed');
  if (upgrading) return upgrading;
  const element = HTMLElement.create(global, new DomElement(global, definition.name));
  element.custom.state = 'custom';
  element.custom.definition = definition;
  return element;
}
